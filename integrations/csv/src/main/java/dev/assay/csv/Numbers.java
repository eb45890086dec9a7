package dev.assay.csv;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import java.util.Locale;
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

  /** No number has a space after its comma, so this one surely parts two items. */
  private static final Pattern BETWEEN_ITEMS = Pattern.compile(",\\h");

  private final @Nullable Character separator;
  private final boolean localeKnown;
  private final @Nullable Options likelyNotation;

  /** The separator is null for a file of one column, which says nothing of its writer. */
  Numbers(@Nullable Character separator, Options options) {
    this.separator = separator;
    localeKnown = options.numberLocale().isPresent();
    Options decimalComma = isSeparator(';') ? options.withNumberLocale(Locale.GERMANY) : null;
    likelyNotation = localeKnown ? options : decimalComma;
  }

  /** Returns the cell with the typographic minus sign, which has one meaning, as a hyphen. */
  static String withPlainMinus(String cell, Column column) {
    return column.numberType().isEmpty() ? cell : cell.replace('−', '-');
  }

  /** Returns why a cell that the parser would take as numbers may mean others, if it may. */
  @Nullable Issue doubt(String cell, Column column) {
    String type = column.numberType();
    if (!column.numberList()) {
      return doubt(cell, type);
    }
    if (BETWEEN_ITEMS.splitAsStream(cell).anyMatch(part -> isNumberWithComma(part, type))) {
      return Problems.ambiguousComma().withParam("format", type);
    }
    for (String item : cell.split(",", -1)) {
      Issue doubt = doubt(item, type);
      if (doubt != null) {
        return doubt;
      }
    }
    return null;
  }

  private @Nullable Issue doubt(String cell, String type) {
    if (type.isEmpty() || (cell.indexOf('.') < 0 && cell.indexOf('E') < 0)) {
      return null;
    }
    String text = Row.strip(cell);
    boolean whole = type.equals("integer");
    // Spreadsheets save semicolons where the comma is the decimal sign and the point groups digits.
    boolean mayGroup = !localeKnown && (isSeparator(';') || (whole && !isSeparator(',')));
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

  private boolean isNumberWithComma(String text, String type) {
    Parser<?> number = type.equals("integer") ? Primitives.int64() : Primitives.decimal();
    return likelyNotation != null
        && text.contains(",")
        && number.parse(Input.text(text), likelyNotation).isOk();
  }

  private boolean isSeparator(char c) {
    return separator != null && separator == c;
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
