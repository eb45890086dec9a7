package library;

import dev.assay.annotations.Alias;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;

@Parseable(naming = Naming.KEBAB_CASE)
public enum Level {
  VERY_LOW,
  @Name("high")
  @Alias("max")
  TOP
}
