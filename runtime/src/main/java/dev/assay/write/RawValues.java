package dev.assay.write;

import dev.assay.Primitives;
import dev.assay.RawJson;
import dev.assay.report.JsonText;
import java.nio.charset.StandardCharsets;

/** What writers need to know of a {@link RawJson}, which is well-formed but otherwise unread. */
final class RawValues {
  private RawValues() {}

  static void write(RawJson value, ValueWriter out) {
    String json = value.toString();
    if (json.equals("null")) {
      throw out.refusal("is null");
    }
    out.requireDepth(out.depth + depthOf(json));
    out.raw(value);
  }

  private static int depthOf(String json) {
    int deepest = 0;
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && (c == '[' || c == '{')) {
        deepest = Math.max(deepest, ++depth);
      } else if (!quoted && (c == ']' || c == '}')) {
        depth--;
      }
    }
    return deepest;
  }

  /** JSON has line breaks only between its tokens, where a space means the same. */
  static byte[] bytes(RawJson value, boolean oneLine) {
    StringBuilder json = new StringBuilder();
    value
        .toString()
        .codePoints()
        .forEach(
            c -> {
              if (Character.getType(c) == Character.SURROGATE) {
                json.append("\\u").append(Integer.toHexString(c));
              } else {
                json.appendCodePoint(oneLine && (c == '\n' || c == '\r') ? ' ' : c);
              }
            });
    return json.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Returns the value as maps and lists if those read back as the same text, or else itself. */
  static Object tree(RawJson value) {
    return Primitives.any()
        .parse(value.input())
        .toOptional()
        .filter(tree -> JsonText.compact(tree).equals(value.toString()))
        .orElse(value);
  }
}
