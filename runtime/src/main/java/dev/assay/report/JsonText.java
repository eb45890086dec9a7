package dev.assay.report;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, strings, numbers and booleans as JSON. */
public final class JsonText {
  private JsonText() {}

  public static String compact(@Nullable Object value) {
    return write(new StringBuilder(), value, "", "").toString();
  }

  public static String indented(@Nullable Object value) {
    return write(new StringBuilder(), value, "\n", "  ").toString();
  }

  private static StringBuilder write(
      StringBuilder out, @Nullable Object value, String margin, String step) {
    Map<?, ?> map = value instanceof Map<?, ?> object ? object : null;
    Collection<?> members = map != null ? map.keySet() : value instanceof List<?> l ? l : null;
    if (members == null) {
      Object single = value instanceof Enum<?> constant ? constant.name() : value;
      return out.append(single instanceof String text ? Escapes.json(text) : single);
    }
    boolean oneLine = !step.isEmpty() && fitsOneLine(map != null ? map.values() : members);
    out.append(map != null ? '{' : '[');
    String separator = oneLine ? "" : margin + step;
    for (Object member : members) {
      out.append(separator);
      separator = oneLine ? ", " : "," + margin + step;
      if (map != null) {
        out.append(Escapes.json(String.valueOf(member))).append(step.isEmpty() ? ":" : ": ");
      }
      write(out, map != null ? map.get(member) : member, margin + step, step);
    }
    return out.append(oneLine ? "" : margin).append(map != null ? '}' : ']');
  }

  private static boolean fitsOneLine(Collection<?> values) {
    int width = 0;
    for (Object value : values) {
      if (value instanceof Map || value instanceof List) {
        return false;
      }
      width += String.valueOf(value).length() + 4;
    }
    return width < 60;
  }
}
