package model;

import dev.assay.annotations.*;

@Parseable(untagged = true)
public sealed interface Id {
  @Parseable(shape = Shape.VALUE)
  record Serial(@Min(1) long value) implements Id {}

  record Named(String name) implements Id {}
}
