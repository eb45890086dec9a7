package dev.assay.cli;

import dev.assay.Parser;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Descriptor;
import java.util.HashSet;
import java.util.Set;

/** Asks a parser's descriptor what it takes. Trying a value would run the record's own code. */
final class RootShape {
  /** A generic type that holds itself has ever new descriptors, so the search needs a limit too. */
  private static final int MAX_FOLLOWED = 1000;

  private final Set<Descriptor> followed = new HashSet<>();

  private RootShape() {}

  /** Returns whether a record, or any member of a union, is read from an array. */
  static boolean takesArrays(Parser<?> parser) {
    return new RootShape().allowsArray(BaseParser.from(parser).descriptor());
  }

  private boolean allowsArray(Descriptor value) {
    return switch (value.kind()) {
      case LIST, TUPLE -> true;
      case ENUM, MAP, OBJECT -> false;
      case SCALAR -> value.type() == Object.class;
      case UNION -> value.members().stream().anyMatch(member -> allowsArray(member.value()));
      case REFERENCE ->
          followed.size() < MAX_FOLLOWED
              && followed.add(value.target())
              && allowsArray(value.target());
    };
  }
}
