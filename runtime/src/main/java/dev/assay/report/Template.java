package dev.assay.report;

import dev.assay.scalar.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A message with placeholders. Values that are filled in are never searched for placeholders. */
public final class Template {
  /** The placeholder for an opening brace, which keeps text in a template from being filled. */
  public static final String BRACE = "assay.brace";

  private final String text;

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
    this.text = text;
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

  /** Returns this template with another in place of {@code {message}}. */
  Template around(Template message) {
    return declared(text.replace("{message}", message.text));
  }

  String fill(Message message, Catalog catalog) {
    return fill(message, catalog, trusted);
  }

  private String fill(Message message, Catalog catalog, boolean followKeys) {
    if (parts.length == 1) {
      return parts[0];
    }
    StringBuilder out = new StringBuilder(64).append(parts[0]);
    for (int i = 1; i < parts.length; i += 2) {
      out.append(value(i, message, catalog, followKeys)).append(parts[i + 1]);
    }
    return out.toString();
  }

  private String value(int index, Message message, Catalog catalog, boolean followKeys) {
    String name = parts[index];
    Object value = message.param(name);
    if (value instanceof Enum<?> constant) {
      return word(constant, index > 1 ? message.param(parts[index - 2]) : null, catalog);
    }
    if (value != null) {
      return value instanceof Long || value instanceof Integer
          ? Long.toString(((Number) value).longValue())
          : words(name, value, catalog);
    }
    if (trusted && name.equals(BRACE)) {
      return "{";
    }
    Template inner = followKeys && name.indexOf('.') > 0 ? catalog.find(name) : null;
    if (inner != null) {
      // Keys in the inner message are not looked up, so that keys cannot form a cycle.
      return inner.fill(message, catalog, false);
    }
    return trusted && name.equals(Message.ACTUAL) ? Escapes.WITHHELD : "{" + name + "}";
  }

  /** A constant that follows a count of 1, as a unit does, takes its singular if it has one. */
  private static String word(Enum<?> constant, @Nullable Object before, Catalog catalog) {
    String key = constant.getDeclaringClass().getName() + "." + constant.name();
    boolean one = before instanceof Number count && count.doubleValue() == 1;
    Template singular = one ? catalog.find(key + ".one") : null;
    Template word = singular != null ? singular : catalog.find(key);
    return word != null ? word.text : constant.name();
  }

  private static String words(String name, Object value, Catalog catalog) {
    if (value instanceof List<?> choices) {
      StringBuilder out = new StringBuilder();
      for (int i = 0; i < choices.size(); i++) {
        String separator = i == choices.size() - 1 ? "list.or" : "list.comma";
        out.append(i == 0 ? "" : catalog.builtIn(separator).parts[0]);
        Object choice = choices.get(i);
        out.append(choice instanceof String ? "'" + choice + "'" : text(choice));
      }
      return out.toString();
    }
    boolean namesType = name.equals("expected") || name.equals("received");
    Template word = namesType ? catalog.find("type." + value) : null;
    return word != null ? word.parts[0] : text(value);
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
