package dev.assay.processor.schema;

import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.Slot;
import java.util.List;

/**
 * What a generated parser returns as its {@code dev.assay.spi.Schema}.
 *
 * @param json the text, in which {@code "$ref": n} stands for part {@code n}
 * @param parts slots whose form is {@code Nested} or {@code Variable}; only the form counts
 */
public record SchemaText(String json, List<Slot> parts) {
  /** Describes a declaration. */
  public static SchemaText of(Declaration declaration, Scope scope) {
    return new SchemaText("{}", List.of());
  }

  /** Describes a type argument that gets a parser of its own. */
  public static SchemaText of(Slot slot, Scope scope) {
    return new SchemaText("{}", List.of());
  }
}
