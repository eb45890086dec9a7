package dev.assay.llm;

import dev.assay.Encoder;
import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.spi.Node;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON as maps, lists, strings, numbers and booleans. */
final class Json {
  private static final Encoder<Object> WRITER = Encoder.forType(Object.class);

  private Json() {}

  static String print(@Nullable Object value) {
    return value == null ? "null" : WRITER.toJson(value);
  }

  static Result<Object> parse(String text, Options options) {
    return Primitives.any().parse(Input.json(text), options);
  }

  /** Returns an object that can be changed, from keys and values in turn. */
  static Map<String, Object> object(Object... entries) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < entries.length; i += 2) {
      object.put((String) entries[i], entries[i + 1]);
    }
    return object;
  }

  /** Returns a copy of an object that can be changed, which is empty for any other value. */
  static Map<String, Object> copy(@Nullable Object value) {
    Map<String, Object> copy = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> object) {
      object.forEach((key, member) -> copy.put((String) key, member));
    }
    return copy;
  }

  /** Returns a value for the parser. A number is read as in JSON text, where 2.0 is whole. */
  static Node node(@Nullable Object value) {
    return value instanceof Number ? Node.number(value.toString(), null) : new Node(value, null);
  }
}
