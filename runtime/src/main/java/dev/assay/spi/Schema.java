package dev.assay.spi;

import dev.assay.Parser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One parser's part of a JSON Schema. Its text is JSON Schema with these additions, which are
 * resolved when a whole schema is asked for:
 *
 * <ul>
 *   <li>{@code "$ref": 0} stands for the schema of that part
 *   <li>{@code "$tag": ["type", "dog", ...]} beside it adds a union's key and the member's names
 *   <li>{@code "$flatten": [{"$ref": 0, "prefix": ""}]} adds the properties of those parts
 *   <li>{@code "$nullable": true} also allows null, and {@code "$coerce": true} what coercion takes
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
