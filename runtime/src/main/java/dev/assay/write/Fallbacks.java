package dev.assay.write;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.RawJson;
import dev.assay.spi.Token;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes sure that what a union's fallback member writes is read as that member again. */
final class Fallbacks {
  private Fallbacks() {}

  /** Returns the member's tree with an unknown tag: its own, or else the spare one. */
  static @Nullable Object tagged(
      @Nullable Object tree,
      @Nullable Token tagKey,
      Class<?> tagType,
      @Nullable Token spare,
      List<String> known,
      ValueWriter out) {
    Object seen =
        tree instanceof RawJson raw ? Primitives.any().parse(raw.input()).orElse(raw) : tree;
    Map<?, ?> entries = seen instanceof Map<?, ?> map ? map : Map.of();
    Object tag;
    if (tagKey != null) {
      tag = entries.get(tagKey.text());
    } else {
      tag = entries.size() == 1 ? entries.keySet().iterator().next() : seen;
    }
    boolean untagged = tagKey != null ? tag == null : Map.of().equals(seen);
    if (untagged && spare != null && tree instanceof Map) {
      tag = ((JsonToken) spare).value();
      return tagKey == null ? Map.of(tag, entries) : withTagFirst(tagKey, tag, entries);
    }
    String text = FlatEntries.text(tag);
    if (text == null || (tagKey == null && !(tag instanceof String))) {
      throw out.refusal("is a fallback that has not exactly one tag");
    }
    // The member may hold a number or a boolean as text, but the union reads only its own kind.
    Object typed =
        tagType == String.class
            ? text
            : Parser.forType(tagType).parse(Input.text(text)).toOptional().orElse(null);
    if (typed == null) {
      throw out.refusal("is a fallback whose tag is not of the union's tagType");
    }
    if (known.contains(typed.toString())) {
      throw out.refusal("is a fallback with the tag of another member");
    }
    if (typed instanceof Long number && Primitives.int64().parse(Input.json(text)).isOk()) {
      typed = new Capture.Literal(number, text.strip()); // 7.0 is written as it came.
    }
    return tagKey != null && tree instanceof Map ? withTagFirst(tagKey, typed, entries) : tree;
  }

  private static Object withTagFirst(Token tagKey, @Nullable Object tag, Map<?, ?> entries) {
    Map<Object, @Nullable Object> all = new LinkedHashMap<>();
    all.put(tagKey.text(), tag);
    entries.forEach(all::putIfAbsent);
    return all;
  }
}
