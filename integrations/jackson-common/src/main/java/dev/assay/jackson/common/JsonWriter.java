package dev.assay.jackson.common;

import java.util.Base64;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a tree of maps, lists and scalars as JSON, so that a mapper reads it as it would a body.
 */
final class JsonWriter {
  private final StringBuilder text = new StringBuilder();

  private JsonWriter() {}

  static String write(@Nullable Object tree) {
    JsonWriter writer = new JsonWriter();
    writer.value(tree);
    return writer.text.toString();
  }

  private void value(@Nullable Object value) {
    if (value instanceof Map<?, ?> object) {
      text.append('{');
      object.forEach(
          (key, content) -> {
            separate();
            string(key.toString());
            text.append(':');
            value(content);
          });
      text.append('}');
    } else if (value instanceof Collection<?> items) {
      text.append('[');
      items.forEach(
          item -> {
            separate();
            value(item);
          });
      text.append(']');
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      text.append(value);
    } else {
      string(
          value instanceof byte[] bytes
              ? Base64.getEncoder().encodeToString(bytes)
              : value.toString());
    }
  }

  private void separate() {
    char last = text.charAt(text.length() - 1);
    text.append(last == '{' || last == '[' ? "" : ",");
  }

  private void string(String string) {
    text.append('"');
    for (int i = 0; i < string.length(); i++) {
      char c = string.charAt(i);
      if (c < ' ' || c == '"' || c == '\\') {
        text.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        text.append(c);
      }
    }
    text.append('"');
  }
}
