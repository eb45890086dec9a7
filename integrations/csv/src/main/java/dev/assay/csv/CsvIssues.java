package dev.assay.csv;

import dev.assay.Issue;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The issues that only CSV has. None repeats input. The method that settles one is a parameter, so
 * that a program can put the name of its own setting there.
 */
final class CsvIssues {
  private static final String REST_UNREAD = "; the rest of the file was not read";
  private static final String NUMBER_LOCALE = "Options.withNumberLocale";

  private CsvIssues() {}

  static Issue binary() {
    return syntax(
            "is not text but a workbook, an archive or the like; save it as CSV, or read it with assay-xlsx")
        .withLocation("row 1");
  }

  static Issue encoding() {
    return syntax(
            "has bytes in an unknown or mixed encoding; save the file as UTF-8, or name its encoding with {option}")
        .withParam("option", "Csv.withCharset");
  }

  static Issue guessedEncoding() {
    return Issue.of(
            Csv.GUESSED_ENCODING,
            "is not UTF-8, and was read as {charset} by a guess; if its letters are wrong, name its encoding with {option}")
        .withParam("charset", Encodings.WESTERN.name())
        .withParam("option", "Csv.withCharset");
  }

  static Issue noHeader() {
    return syntax("has no header row").withLocation("row 1");
  }

  static Issue noKnownColumn() {
    return syntax(
            "has no header that names a known column; add one, name the columns with {columns}, or set the separator with {option}")
        .withParam("columns", "Csv.withColumns")
        .withParam("option", "Csv.withSeparator");
  }

  static Issue twoSeparators() {
    return syntax("has two possible separators; choose one with {option}")
        .withParam("option", "Csv.withSeparator");
  }

  static Issue dataAboveHeader() {
    return syntax(
            "has a row above its header that may be data; to skip it, name the header's row with {option}")
        .withParam("option", "Csv.withHeaderRow");
  }

  static Issue missingColumn() {
    return Issue.of(Issue.REQUIRED, "is a required column, but the header does not have it");
  }

  static Issue unknownColumn() {
    return Issue.of(Issue.UNKNOWN_FIELD, "is not a known column");
  }

  static Issue shadowedColumn() {
    return Issue.of(Issue.UNKNOWN_FIELD, "is named like a part of another column; rename it");
  }

  static Issue namelessColumn() {
    return Issue.of(Issue.UNKNOWN_FIELD, "has text in a column that has no name");
  }

  static Issue repeatedColumn(int first) {
    return Issue.of(Issue.DUPLICATE, "is in the header twice, first as column {first}")
        .withParam("first", first);
  }

  static Issue unclosedQuote(boolean tabs) {
    return badQuote("has a quote that is never closed", tabs);
  }

  static Issue strayQuote(boolean tabs) {
    return badQuote(
        "has a quote that is not closed, or one inside quotes that is not doubled", tabs);
  }

  /** Many programs that write tabs quote nothing. */
  private static Issue badQuote(String cause, boolean tabs) {
    return tabs
        ? syntax(cause + REST_UNREAD + "; if its quotes are plain text, say so with {option}")
            .withParam("option", "Csv.withPlainQuotes")
        : syntax(cause + REST_UNREAD);
  }

  static Issue surplusCells(int cells, int columns) {
    return syntax(
            "has {cells} cells where the header has {columns}; put text that holds the separator, such as a decimal comma, in quotes")
        .withParam("cells", cells)
        .withParam("columns", columns);
  }

  static Issue ragged(int cells, int columns) {
    return syntax(
            (cells == 1 ? "has 1 cell" : "has {cells} cells")
                + " where the header has {columns}; if only empty cells at the end differ, allow that with {option}")
        .withParam("cells", cells)
        .withParam("columns", columns)
        .withParam("option", "Csv.withRaggedRows");
  }

  static Issue headerTooLarge() {
    return Issue.of(Issue.LIMIT, "has a header that is larger than the limit for a row");
  }

  static Issue rowTooLarge(long max) {
    return Issue.of(
            Issue.LIMIT,
            "is larger than the limit of {max} bytes or " + TextRows.MAX_CELLS + " cells")
        .withParam("max", max);
  }

  static Issue endlessCell(long max) {
    return Issue.of(
            Issue.LIMIT,
            "has a cell over the limit of {max} bytes, or a quote that is never closed"
                + REST_UNREAD)
        .withParam("max", max);
  }

  static Issue numberNotation() {
    return format(
            "has a decimal comma or a thousands separator; say how numbers are written with {option}")
        .withParam("option", NUMBER_LOCALE);
  }

  static Issue otherNumberLocale() {
    return format("is not a number in the notation that was set with {option}")
        .withParam("option", NUMBER_LOCALE);
  }

  static Issue amountNotation(Set<AmountNotation> missing) {
    String names = missing.stream().map(Enum::name).collect(Collectors.joining(", "));
    boolean credit = missing.contains(AmountNotation.CREDIT_POSITIVE);
    return format(
            "is an amount with more than a number in its cell; allow {notation}"
                + (credit ? " (or DEBIT_POSITIVE)" : "")
                + " with {option}")
        .withParam("notation", names)
        .withParam("option", "Csv.withAmounts");
  }

  static Issue roundedNumber() {
    return format(
        "has more than the 15 digits that a spreadsheet keeps of a number; enter it as text");
  }

  static Issue ambiguousPoint() {
    return format(
            "has a point that may be a decimal point or a thousands separator; say how numbers are written with {option}")
        .withParam("option", NUMBER_LOCALE);
  }

  static Issue ambiguousComma() {
    return format(
        "has a comma that may part two items or belong to one number; put a space after it, or give each item a column of its own");
  }

  static Issue abbreviatedNumber() {
    return format(
        "has an exponent in place of its last digits, as spreadsheets shorten long numbers; save the column as text");
  }

  static Issue dayOrMonth() {
    return format(
            "is a date with its year last; say whether the day or the month comes first with {option}")
        .withParam("option", "Csv.withDateOrder");
  }

  static Issue serialDate() {
    return format("is a spreadsheet's count of days; format the column as dates and save it again");
  }

  static Issue shortYear() {
    return format(
        "has a year of two digits; save it with four, or give the component a @DatePattern");
  }

  private static Issue syntax(String message) {
    return Issue.of(Issue.SYNTAX, message);
  }

  private static Issue format(String message) {
    return Issue.of(Issue.INVALID_FORMAT, message);
  }
}
