package dev.assay.report;

import dev.assay.scalar.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A message with placeholders. It is filled once: what goes into it is never read again. */
public final class Template {
  /** Text at the even indexes, the names of placeholders at the odd ones. */
  private final String[] parts;

  /** Whether a placeholder with a dot is looked up, and a missing {@code actual} is masked. */
  private final boolean trusted;

  private Template(String text, boolean trusted) {
    List<String> found = new ArrayList<>();
    int from = 0;
    for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', open + 1)) {
      int close = open + 1;
      while (close < text.length() && isNamePart(text.charAt(close), close == open + 1)) {
        close++;
      }
      if (close > open + 1 && text.startsWith("}", close)) {
        found.add(text.substring(from, open));
        found.add(text.substring(open + 1, close));
        from = close + 1;
      }
    }
    found.add(text.substring(from));
    this.parts = found.toArray(new String[0]);
    boolean onlyPlaceholder = parts.length == 3 && parts[0].isEmpty() && parts[2].isEmpty();
    this.trusted = trusted || (onlyPlaceholder && parts[1].indexOf('.') > 0);
  }

  /** Returns the template for text from a declaration or a bundle. */
  public static Template declared(String text) {
    return new Template(text, true);
  }

  /** Returns the template for text that may hold input. */
  static Template literal(String text) {
    return new Template(text, false);
  }

  private static boolean isNamePart(char c, boolean first) {
    return Character.isLetter(c) || (!first && (Character.isDigit(c) || "._-".indexOf(c) >= 0));
  }

  public List<String> placeholders() {
    List<String> names = new ArrayList<>();
    for (int i = 1; i < parts.length; i += 2) {
      names.add(parts[i]);
    }
    return names;
  }

  String fill(Wording wording, Catalog catalog) {
    return parts.length == 1 ? parts[0] : fillAfter(null, wording, catalog);
  }

  /** Fills this template, in which {@code {message}} stands for another. */
  String fillAfter(@Nullable Template message, Wording wording, Catalog catalog) {
    StringBuilder out = new StringBuilder(64);
    append(out, message, wording, catalog, trusted);
    return out.toString();
  }

  private void append(
      StringBuilder out,
      @Nullable Template message,
      Wording wording,
      Catalog catalog,
      boolean followKeys) {
    out.append(parts[0]);
    for (int i = 1; i < parts.length; i += 2) {
      String name = parts[i];
      Object value = wording.param(name);
      Template inner = null;
      if (value == null && followKeys) {
        inner =
            name.indexOf('.') > 0 ? catalog.find(name) : name.equals("message") ? message : null;
      }
      if (value != null) {
        appendValue(out, name, value, catalog);
      } else if (inner != null) {
        // Only the enclosed message follows keys in turn, so that keys cannot form a cycle.
        inner.append(out, null, wording, catalog, name.equals("message"));
      } else if (trusted && name.equals(Wording.ACTUAL)) {
        out.append(Escapes.WITHHELD);
      } else {
        out.append('{').append(name).append('}');
      }
      out.append(parts[i + 1]);
    }
  }

  private static void appendValue(StringBuilder out, String name, Object value, Catalog catalog) {
    if (value instanceof Long || value instanceof Integer) {
      out.append(((Number) value).longValue());
    } else if (value instanceof List<?> choices) {
      for (int i = 0; i < choices.size(); i++) {
        String joint = i == choices.size() - 1 ? "list.or" : "list.comma";
        out.append(i == 0 ? "" : catalog.builtIn(joint).parts[0]);
        Object choice = choices.get(i);
        out.append(choice instanceof String ? "'" + choice + "'" : text(choice));
      }
    } else {
      boolean namesType = name.equals("expected") || name.equals("received");
      Template word = namesType ? catalog.find("type." + value) : null;
      out.append(word != null ? word.parts[0] : text(value));
    }
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      return text(Decimals.shortest(number.doubleValue()));
    }
    if (value instanceof Float number && Float.isFinite(number)) {
      return text(Decimals.shortest(number.floatValue()));
    }
    if (value instanceof BigDecimal number && Math.abs(number.scale()) <= 20) {
      return Escapes.shortened(number.toPlainString());
    }
    return value instanceof Number ? Escapes.shortened(value.toString()) : String.valueOf(value);
  }
}
