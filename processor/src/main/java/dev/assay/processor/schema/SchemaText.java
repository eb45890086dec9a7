package dev.assay.processor.schema;

import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TypeUse;
import dev.assay.report.JsonText;
import java.util.List;

/**
 * What a generated parser returns as its {@code dev.assay.spi.Schema}.
 *
 * @param json the text, in which {@code "$ref": n} stands for part {@code n}
 * @param parts slots whose form is {@code Nested} or {@code Variable}; only the form counts
 */
public record SchemaText(String json, List<TypeUse> parts) {
  /** Describes a declaration. */
  public static SchemaText of(Declaration declaration, Scope scope) {
    SlotSchemas typeUses = new SlotSchemas(scope, declaration.traits().secret());
    String json = JsonText.compact(new DeclarationSchemas(typeUses, scope).of(declaration));
    return new SchemaText(json, typeUses.parts());
  }

  /** Describes a type argument that gets a parser of its own. */
  public static SchemaText of(TypeUse typeUse, Scope scope) {
    SlotSchemas typeUses = new SlotSchemas(scope, false);
    String json = JsonText.compact(typeUses.of(typeUse));
    return new SchemaText(json, typeUses.parts());
  }
}
