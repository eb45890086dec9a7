package dev.assay.csv;

import dev.assay.Issue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spots the numbers whose value depends on the program that wrote them. */
final class Numbers {
  private static final Pattern GROUP_OR_FRACTION =
      Pattern.compile("[-+]?[1-9][0-9]{0,2}\\.[0-9]{3}");
  private static final Pattern PUNCTUATED =
      Pattern.compile("[-+−]?[0-9]*+[.,'’ \u00A0\u202F][0-9][0-9.,'’ \u00A0\u202F]*+");

  /** How a spreadsheet shows, and then saves, a number of twelve digits or more. */
  private static final Pattern ABBREVIATED =
      Pattern.compile("-?[1-9](?:[.,][0-9]{1,5})?E\\+([1-9][0-9])");

  private static final int LEAST_ABBREVIATED_EXPONENT = 11;

  private final char separator;
  private final boolean localeKnown;

  Numbers(char separator, boolean localeKnown) {
    this.separator = separator;
    this.localeKnown = localeKnown;
  }

  /** Returns why a cell that the parser would take as a number may mean another, if it may. */
  @Nullable Issue doubt(String cell, String type) {
    if (type.isEmpty() || (cell.indexOf('.') < 0 && cell.indexOf('E') < 0)) {
      return null;
    }
    String text = Row.strip(cell);
    boolean whole = type.equals("integer");
    // Spreadsheets save semicolons where the comma is the decimal sign and the point groups digits.
    boolean mayGroup = !localeKnown && (separator == ';' || (whole && separator != ','));
    if (mayGroup && GROUP_OR_FRACTION.matcher(text).matches()) {
      return Problems.ambiguousPoint().withParam("format", type);
    }
    Matcher abbreviated = ABBREVIATED.matcher(text);
    if (whole
        && abbreviated.matches()
        && Integer.parseInt(abbreviated.group(1)) >= LEAST_ABBREVIATED_EXPONENT) {
      return Problems.abbreviatedNumber().withParam("format", type);
    }
    return null;
  }

  /** Returns an issue that names the cause, if this one is about a number in another notation. */
  @Nullable Issue explain(Issue issue, String cell) {
    Object format = issue.params().get("format");
    boolean isNumber = "number".equals(format) || "integer".equals(format);
    if (!isNumber || !PUNCTUATED.matcher(cell).matches()) {
      return null;
    }
    return localeKnown ? Problems.otherNumberLocale() : Problems.numberNotation();
  }
}
