package dev.assay.processor.pattern;

import java.util.Map;
import java.util.regex.Pattern;

/** Writes a set of code points so that ECMA-262 (with the u flag) and Java read it alike. */
final class EcmaClasses {
  /** A set of no more ranges than this is written without looking for categories in it. */
  private static final int FEW_RANGES = 12;

  private static final String MEMBER =
      "(?:[ -~&&[^-\\[\\]\\\\&]]|&(?!&)|\\\\[-^$\\\\.*+?()\\[\\]{}|/tnrf])";

  /** The classes that mean the same in both dialects as they stand. */
  private static final Pattern PORTABLE =
      Pattern.compile(
          "\\\\[dDwW]|\\[\\^?+(?:-(?!-))?+(?:\\\\[dDwW]|" + MEMBER + "(?:-" + MEMBER + ")?+)++-?]");

  private EcmaClasses() {}

  static String write(Node.Chars chars) {
    CodePoints set = chars.set();
    String spelling = chars.spelling();
    if (spelling != null && spelling.length() < 200 && PORTABLE.matcher(spelling).matches()) {
      return spelling;
    } else if (set.isEmpty()) {
      return "[^\\s\\S]";
    } else if (set.equals(CodePoints.ALL)) {
      return "[\\s\\S]";
    } else if (set.equals(CodePoints.of(set.first(0))) && !set.intersects(CodePoints.SURROGATES)) {
      // Lone surrogates stay in brackets, where they cannot pair up with a neighbour.
      return escape(set.first(0), "^$\\.*+?()[]{}|");
    }
    String members = members(set);
    String others = members(set.complement());
    if (others.length() < members.length()) {
      return "[^" + others + "]";
    }
    return members.matches("\\\\[dw]|\\\\p\\{\\w+}") ? members : "[" + members + "]";
  }

  private static String members(CodePoints set) {
    StringBuilder out = new StringBuilder();
    CodePoints rest = set;
    if (set.rangeCount() > FEW_RANGES) {
      for (Map.Entry<String, CodePoints> category : GeneralCategories.BY_NAME.entrySet()) {
        CodePoints without = rest.minus(category.getValue());
        if (without.rangeCount() < rest.rangeCount() && set.containsAll(category.getValue())) {
          out.append("\\p{").append(category.getKey()).append('}');
          rest = without;
        }
      }
    }
    for (CodePoints shorthand : new CodePoints[] {CodePoints.WORD, CodePoints.DIGITS}) {
      CodePoints without = rest.minus(shorthand);
      if (without.rangeCount() < rest.rangeCount() && rest.containsAll(shorthand)) {
        out.append(shorthand.equals(CodePoints.WORD) ? "\\w" : "\\d");
        rest = without;
      }
    }
    for (int range = 0; range < rest.rangeCount(); range++) {
      String text = range(rest.first(range), rest.last(range));
      // A low surrogate goes to the front, so that it never follows a high one.
      boolean startsLow = CodePoints.LOW_SURROGATES.contains(rest.first(range));
      out.insert(startsLow ? 0 : out.length(), text);
    }
    return out.toString();
  }

  private static String range(int first, int last) {
    String special = "^\\[]-";
    if (first == last) {
      return escape(first, special);
    }
    boolean neighbours = last == first + 1 && !CodePoints.SURROGATES.contains(first);
    return escape(first, special) + (neighbours ? "" : "-") + escape(last, special);
  }

  private static String escape(int c, String special) {
    int control = "\t\n\f\r".indexOf(c);
    if (control >= 0) {
      return "\\" + "tnfr".charAt(control);
    } else if (c >= ' ' && c <= '~') {
      return (special.indexOf(c) >= 0 ? "\\" : "") + (char) c;
    }
    // Both dialects read an escaped surrogate pair as one code point; they share no other way.
    StringBuilder out = new StringBuilder();
    for (char unit : Character.toChars(c)) {
      out.append(String.format("\\u%04X", (int) unit));
    }
    return out.toString();
  }
}
