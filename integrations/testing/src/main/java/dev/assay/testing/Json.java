package dev.assay.testing;

import dev.assay.IpNetwork;
import dev.assay.RawJson;
import dev.assay.testing.JsonTextGenerator.Embedded;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Currency;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works on JSON values, in which a {@link Node} may stand for any value. */
final class Json {
  /** The JDK's types whose text is what a parser reads. */
  private static final List<Class<?>> PRINTED =
      List.of(
          CharSequence.class,
          Character.class,
          UUID.class,
          URI.class,
          IpNetwork.class,
          ZoneId.class,
          Currency.class,
          Path.class,
          TemporalAmount.class,
          Pattern.class,
          Charset.class);

  private Json() {}

  /** Returns the text, or null if the value holds an object that JSON has no form for. */
  static @Nullable String write(@Nullable Object value) {
    StringBuilder out = new StringBuilder(256);
    return write(value, out) ? out.toString() : null;
  }

  private static boolean write(@Nullable Object item, StringBuilder out) {
    Object value = item instanceof Node node ? node.value : item;
    boolean written = true;
    if (value instanceof String text) {
      quote(text, out);
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      out.append(value);
    } else if (value instanceof RawJson raw) {
      out.append(raw);
    } else if (value instanceof Embedded embedded) {
      String inner = write(embedded.content());
      written = inner != null;
      quote(String.valueOf(inner), out);
    } else if (value instanceof Map<?, ?> map) {
      char separator = '{';
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        quote(String.valueOf(entry.getKey()), out.append(separator));
        written &= write(entry.getValue(), out.append(':'));
        separator = ',';
      }
      out.append(map.isEmpty() ? "{}" : "}");
    } else if (value instanceof Collection<?> items) {
      char separator = '[';
      for (Object next : items) {
        written &= write(next, out.append(separator));
        separator = ',';
      }
      out.append(items.isEmpty() ? "[]" : "]");
    } else {
      written = PRINTED.stream().anyMatch(type -> type.isInstance(value));
      quote(written ? value.toString() : "", out);
    }
    return written;
  }

  private static void quote(String text, StringBuilder out) {
    out.append('"');
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append((char) c);
      } else if (c < ' ' || (c > '~' && needsEscape(c))) {
        out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      } else {
        out.appendCodePoint(c);
      }
    }
    out.append('"');
  }

  /** These would break a line, garble a terminal or be lost in UTF-8. */
  private static boolean needsEscape(int c) {
    int type = Character.getType(c);
    return Character.isBmpCodePoint(c)
        && (type == Character.CONTROL
            || type == Character.FORMAT
            || type == Character.SURROGATE
            || type == Character.LINE_SEPARATOR
            || type == Character.PARAGRAPH_SEPARATOR);
  }

  /** Returns a copy without nodes. */
  static @Nullable Object plain(@Nullable Object item) {
    Object value = item instanceof Node node ? node.value : item;
    if (value instanceof Embedded embedded) {
      return new Embedded(plain(embedded.content()));
    }
    if (value instanceof Map<?, ?>) {
      Map<String, @Nullable Object> object = object(value);
      object.replaceAll((key, inner) -> plain(inner));
      return object;
    }
    return value instanceof List<?> items ? items.stream().map(Json::plain).toList() : value;
  }

  /** Returns a copy of an object; of anything else, an empty one. */
  static Map<String, @Nullable Object> object(@Nullable Object value) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, inner) -> copy.put(String.valueOf(key), inner));
    }
    return copy;
  }

  /** Returns a copy of an array; of anything else, an empty one. */
  static List<@Nullable Object> array(@Nullable Object value) {
    return new ArrayList<>(value instanceof List<?> items ? items : List.of());
  }

  /**
   * Returns what is under a key or an index, or for {@link Requirements#EVERY} the last; else null.
   */
  static @Nullable Object child(@Nullable Object value, Object step) {
    if (value instanceof Embedded embedded) {
      return child(embedded.content(), step);
    }
    Object at = position(value, step);
    if (value instanceof List<?> items) {
      return at instanceof Integer index && index >= 0 && index < items.size()
          ? items.get(index)
          : null;
    }
    return value instanceof Map<?, ?> map ? map.get(at.toString()) : null;
  }

  /**
   * {@link Requirements#EVERY} means the last entry, since in a record only the last can be of its
   * rest.
   */
  private static Object position(@Nullable Object value, Object step) {
    if (!step.equals(Requirements.EVERY)) {
      return step;
    }
    return value instanceof Map<?, ?> map
        ? map.keySet().stream().map(String::valueOf).reduce("", (first, second) -> second)
        : (Object) (array(value).size() - 1);
  }

  /**
   * Returns a copy with the value at a path changed; or the document, if it has none there. If that
   * value is a string of JSON, {@code inside} says to change what it holds.
   */
  static @Nullable Object changed(
      @Nullable Object document,
      List<Object> path,
      boolean inside,
      Function<Object, @Nullable Object> change) {
    if (document instanceof Embedded embedded && (inside || !path.isEmpty())) {
      return new Embedded(changed(embedded.content(), path, inside, change));
    }
    if (path.isEmpty()) {
      return document == null ? null : change.apply(document);
    }
    Object child = child(document, path.get(0));
    if (child == null) {
      return document;
    }
    Object at = position(document, path.get(0));
    Object inner = changed(child, path.subList(1, path.size()), inside, change);
    if (document instanceof List) {
      List<@Nullable Object> items = array(document);
      items.set((Integer) at, inner);
      return items;
    }
    Map<String, @Nullable Object> object = object(document);
    object.put(at.toString(), inner);
    return object;
  }
}
