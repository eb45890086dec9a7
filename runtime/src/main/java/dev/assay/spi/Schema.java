package dev.assay.spi;

import dev.assay.Parser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One parser's part of a JSON Schema. Its text is JSON Schema with these additions, which are
 * resolved when a whole schema is asked for:
 *
 * <ul>
 *   <li>{@code "$ref": 0} stands for the schema of that part, and has only additions beside it
 *   <li>{@code "$tag": ["type", "dog", ...]} beside it gives a union's key and the member's names
 *   <li>{@code "$flatten": "prefix"} beside it, in a property, puts the part's properties in its
 *       place
 *   <li>{@code "$ignored": [...]} names keys that are let pass where others are checked
 *   <li>{@code "$nullable": true} also allows null, and {@code "$nullIf": [...]} those texts
 *   <li>{@code "$coerce": true} also allows what coercion takes, here and in all parts below
 *   <li>{@code "$coerced": [...]} names the JSON types of which coercion takes further values
 *   <li>{@code "$notes": {...}} holds keywords that are copied without being looked into
 * </ul>
 *
 * @param type the class that gets a definition of its own, or null to be written in place
 * @param arguments the parsers of a generic record's type arguments
 * @param json the text
 * @param parts the parsers that the text refers to
 */
public record Schema(
    @Nullable Class<?> type, List<Parser<?>> arguments, String json, List<Parser<?>> parts) {
  /** Returns a schema that is written where it is used. */
  public static Schema inline(String json, Parser<?>... parts) {
    return new Schema(null, List.of(), json, List.of(parts));
  }

  /** Returns a schema that gets a definition of its own. */
  public static Schema named(Class<?> type, String json, Parser<?>... parts) {
    return new Schema(type, List.of(), json, List.of(parts));
  }

  /** Returns this schema as that of one instantiation of a generic record. */
  public Schema withArguments(Parser<?>... parsers) {
    return new Schema(type, List.of(parsers), json, parts);
  }
}
