package model;

import dev.assay.annotations.*;

@Parseable(discriminator = "type")
public sealed interface Pet {
  @Name("cat")
  @Alias("kitten")
  record Cat(@Max(9) int lives) implements Pet {}

  record Fish() implements Pet {}
}
