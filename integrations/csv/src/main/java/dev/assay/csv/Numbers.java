package dev.assay.csv;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Prepares cells of numbers for the parser, and spots those that can be read in two ways. */
final class Numbers {
  private static final Pattern GROUP_OR_FRACTION =
      Pattern.compile("[-+]?[1-9][0-9]{0,2}\\.[0-9]{3}");
  private static final Pattern PUNCTUATED =
      Pattern.compile("[-+−]?[0-9]*+[.,'’ \u00A0\u202F][0-9][0-9.,'’ \u00A0\u202F]*+");

  /** How a spreadsheet shows, and then saves, a number of twelve digits or more. */
  private static final Pattern ABBREVIATED =
      Pattern.compile("-?[1-9](?:[.,][0-9]{1,5})?E\\+([1-9][0-9])");

  private static final int MIN_ABBREVIATED_EXPONENT = 11;

  /** How many digits of a number a spreadsheet keeps. */
  private static final int DIGITS_KEPT = 15;

  /** No number has a space after its comma, so this one surely separates two items. */
  private static final Pattern BETWEEN_ITEMS = Pattern.compile(",\\h");

  private final @Nullable Character separator;
  private final Options options;
  private final Set<AmountNotation> amounts;
  private final char decimalSign;
  private final boolean localeKnown;
  private final @Nullable Options likelyNotation;

  /**
   * The separator is null for a workbook or a file of one column, where it gives no hint of the
   * locale.
   */
  Numbers(@Nullable Character separator, ReadSettings settings) {
    options = settings.options;
    amounts = settings.amounts;
    decimalSign =
        options
            .numberLocale()
            .map(l -> DecimalFormatSymbols.getInstance(l).getDecimalSeparator())
            .orElse('.');
    this.separator = separator;
    localeKnown = options.numberLocale().isPresent();
    Options decimalComma = isSeparator(';') ? options.withNumberLocale(Locale.GERMANY) : null;
    likelyNotation = localeKnown ? options : decimalComma;
  }

  /** Returns the text that the parser is to get for a cell, or why the cell must be refused. */
  Result<String> prepare(String cell, Column column) {
    if (column.numberType().isEmpty()) {
      return Result.ok(cell);
    }
    Amount amount = amounts.isEmpty() || column.numberList() ? null : amountIn(Row.strip(cell));
    if (amount != null && !amounts.containsAll(amount.notations())) {
      return Result.err(missingNotations(amount));
    }
    // The typographic minus sign has only one meaning.
    String text = amount != null ? amount.signed() : cell.replace('−', '-');
    Issue ambiguity = ambiguity(text, column);
    if (ambiguity != null) {
      return Result.err(ambiguity);
    }
    if (amount != null && amount.notations().contains(AmountNotation.PERCENT)) {
      Result<BigDecimal> percent = Primitives.decimal().parse(Input.text(text), options);
      return Result.ok(percent.map(value -> inLocale(value.movePointLeft(2))).orElse(text + "%"));
    }
    return Result.ok(text);
  }

  /** Returns the text for a cell that is a number already, which no locale may change. */
  Result<String> prepare(BigDecimal number, Column column) {
    // Zeros after the fifteenth digit may stand for lost ones. That is certain enough for a code,
    // which is text, but a count with few other digits may well be round.
    int significant = number.stripTrailingZeros().precision();
    boolean cut = number.precision() - number.scale() > DIGITS_KEPT && significant <= DIGITS_KEPT;
    boolean surelyCut = number.scale() < 0 && significant >= DIGITS_KEPT - 1;
    if (cut && (!column.mayBeNumber() || (column.numberType().equals("integer") && surelyCut))) {
      return Result.err(CsvIssues.roundedNumber());
    }
    return Result.ok(column.mayBeNumber() ? inLocale(number) : number.toPlainString());
  }

  private String inLocale(BigDecimal number) {
    return number.toPlainString().replace('.', decimalSign);
  }

  private @Nullable Amount amountIn(String cell) {
    return Amount.of(cell, amounts.contains(AmountNotation.DEBIT_POSITIVE));
  }

  private Issue missingNotations(Amount amount) {
    Set<AmountNotation> missing = EnumSet.copyOf(amount.notations());
    missing.removeAll(amounts);
    return CsvIssues.amountNotation(missing);
  }

  /** Returns why a cell that the parser would take as numbers may mean others, if it may. */
  private @Nullable Issue ambiguity(String cell, Column column) {
    String type = column.numberType();
    if (!column.numberList()) {
      return ambiguity(cell, type);
    }
    if (BETWEEN_ITEMS.splitAsStream(cell).anyMatch(part -> isNumberWithComma(part, type))) {
      return CsvIssues.ambiguousComma().withParam("format", type);
    }
    for (String item : cell.split(",", -1)) {
      Issue ambiguity = ambiguity(item, type);
      if (ambiguity != null) {
        return ambiguity;
      }
    }
    return null;
  }

  private @Nullable Issue ambiguity(String cell, String type) {
    if (type.isEmpty() || (cell.indexOf('.') < 0 && cell.indexOf('E') < 0)) {
      return null;
    }
    String text = Row.strip(cell);
    boolean whole = type.equals("integer");
    // Spreadsheets save semicolons where the comma is the decimal sign and the point groups digits.
    boolean mayGroup = !localeKnown && (isSeparator(';') || (whole && !isSeparator(',')));
    if (mayGroup && GROUP_OR_FRACTION.matcher(text).matches()) {
      return CsvIssues.ambiguousPoint().withParam("format", type);
    }
    Matcher abbreviated = whole ? ABBREVIATED.matcher(text) : null;
    if (abbreviated != null
        && abbreviated.matches()
        && Integer.parseInt(abbreviated.group(1)) >= MIN_ABBREVIATED_EXPONENT) {
      return CsvIssues.abbreviatedNumber().withParam("format", type);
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
    Amount amount = isNumber ? amountIn(cell) : null;
    if (amount != null && !amounts.containsAll(amount.notations())) {
      return missingNotations(amount);
    }
    if (!isNumber || !PUNCTUATED.matcher(amount == null ? cell : amount.digits()).matches()) {
      return null;
    }
    return localeKnown ? CsvIssues.otherNumberLocale() : CsvIssues.numberNotation();
  }
}
