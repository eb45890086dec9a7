package dev.assay.xlsx;

import dev.assay.InvalidInputException;
import dev.assay.Issue;
import java.util.Set;

/** The issues that only workbooks have. Those that end the reading come as exceptions. */
final class WorkbookIssues {
  private static final Set<String> ERROR_VALUES =
      Set.of(
          "#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A", "#SPILL!", "#CALC!");

  private WorkbookIssues() {}

  static InvalidInputException oldOrEncrypted() {
    return syntax("is an .xls file or has a password; save it as .xlsx without one");
  }

  static InvalidInputException notZipped() {
    return syntax("is not an .xlsx workbook; if it is text, read it as CSV");
  }

  static InvalidInputException otherArchive() {
    return syntax("is an .ods file, an .xlsb file or another archive; save it as .xlsx");
  }

  static InvalidInputException damaged() {
    return syntax("is a damaged or incomplete workbook; the rest of it was not read");
  }

  static InvalidInputException noSheet(boolean named) {
    String cause =
        named ? "has no sheet of the name given with" : "has no visible sheet; name one with";
    return end(Issue.of(Issue.REQUIRED, cause + " {option}").withParam("option", "Xlsx.withSheet"));
  }

  static InvalidInputException tooLarge(long max) {
    return end(
        Issue.of(
                Issue.LIMIT,
                "expands to more than {max} bytes; if it can be trusted, raise that with {option}")
            .withParam("max", max)
            .withParam("option", "Xlsx.withMaxExpandedBytes"));
  }

  static InvalidInputException partTooLarge(String part, long max) {
    return end(
        Issue.of(
                Issue.LIMIT,
                "has " + part + " over the limit of {max} bytes; the rest was not read")
            .withParam("max", max));
  }

  static InvalidInputException tooDense() {
    return end(
        Issue.of(
            Issue.LIMIT, "has too many parts, or one that expands to over 100 times its size"));
  }

  /** Where CSV suspects the separator, a workbook's data is more likely on another sheet. */
  static Issue reworded(Issue issue) {
    if (!issue.code().equals(Issue.SYNTAX)
        || !"Csv.withSeparator".equals(issue.params().get("option"))) {
      return issue;
    }
    return Issue.of(
            Issue.SYNTAX,
            "has no header that names a known column; add one, name the columns with {columns}, or choose another sheet with {option}")
        .withParam("columns", "Csv.withColumns")
        .withParam("option", "Xlsx.withSheet")
        .withLocation(issue.location().orElseThrow());
  }

  /** Only the known names of errors are repeated, since anything else is input. */
  static Issue errorCell(String value) {
    return cell("has a formula error" + (ERROR_VALUES.contains(value) ? ", " + value : ""));
  }

  static Issue uncalculated() {
    return cell(
        "has a formula without a stored result; open the workbook in a spreadsheet and save it");
  }

  static Issue dateOutOfRange() {
    return Issue.of(
        Issue.INVALID_DATE,
        "is a date before March 1900 or after 9999, which spreadsheets do not agree on; enter it as text");
  }

  private static Issue cell(String message) {
    return Issue.of(Issue.INVALID_FORMAT, message);
  }

  private static InvalidInputException syntax(String message) {
    return end(Issue.of(Issue.SYNTAX, message));
  }

  private static InvalidInputException end(Issue issue) {
    return new InvalidInputException(issue);
  }
}
