package dev.assay.csv;

import dev.assay.Issue;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts dates and times, as spreadsheets write them, into ISO 8601. The parser then checks them. */
final class Dates {
  private static final Pattern DATE =
      Pattern.compile(
          "([0-9]{1,4})([-/. ]) ?([0-9]{1,2}|[A-Za-z]{3})\\2 ?([0-9]{1,4})(?:(?:T|,? +)(.+))?");
  private static final Pattern TIME =
      Pattern.compile(
          "([0-9]{1,2})(:[0-9]{2}(?::[0-9]{2}(?:\\.[0-9]+)?)?)(?:\\h?([AaPp])[Mm])?(Z|[-+][0-9:]+)?");
  private static final Pattern SERIAL = Pattern.compile("[0-9]{5}([.,][0-9]+)?");
  private static final Pattern TWO_DIGIT_YEAR = Pattern.compile("(?<![yu])(?:yy|uu)(?![yu])");
  private static final Pattern MIDNIGHT = Pattern.compile("00:00(:00(\\.0+)?)?");
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final List<String> FORMATS = List.of("date", "date-time", "local-date-time");

  private final @Nullable DateOrder order;

  Dates(@Nullable DateOrder order) {
    this.order = order;
  }

  /** Returns the cell in ISO form, if the issue is about its form and it has only one reading. */
  @Nullable String toIso(Issue issue, String cell) {
    String format = formatOf(issue);
    if (format.equals("time")) {
      return time(Row.strip(cell));
    }
    Matcher parts = DATE.matcher(Row.strip(cell));
    String date = FORMATS.contains(format) && parts.matches() ? date(parts) : null;
    if (date == null || parts.group(5) == null) {
      return date;
    }
    String time = time(parts.group(5));
    if (time == null) {
      return null;
    }
    return format.equals("date") && MIDNIGHT.matcher(time).matches() ? date : date + "T" + time;
  }

  /** Returns a workbook's date in the form that the issue asks for, if nothing is lost by that. */
  static @Nullable String asExpected(Issue issue, Temporal cell) {
    if (!issue.code().equals(Issue.INVALID_FORMAT)) {
      return null;
    }
    Temporal full = cell instanceof LocalDate day ? day.atStartOfDay() : cell;
    Object pattern = issue.params().get("pattern");
    if (pattern == null) {
      boolean midnight =
          full instanceof LocalDateTime time && time.toLocalTime().equals(LocalTime.MIN);
      if (formatOf(issue).equals("date")) {
        return midnight ? LocalDate.from(full).toString() : null;
      }
      return full.toString();
    }
    // A year of two digits would come back in another century, unless it is near its base.
    int base = issue.params().get("baseYear") instanceof Number year ? year.intValue() : 2000;
    try {
      if (TWO_DIGIT_YEAR.matcher(pattern.toString()).find()
          && Math.floorDiv(full.get(ChronoField.YEAR) - base, 100) != 0) {
        return null;
      }
      Locale locale = Locale.forLanguageTag(issue.params().getOrDefault("locale", "en").toString());
      return DateTimeFormatter.ofPattern(pattern.toString(), locale).format(full);
    } catch (DateTimeException | IllegalArgumentException e) {
      return null;
    }
  }

  /** Returns an issue that names the cause, if this one is about a date with several readings. */
  @Nullable Issue explain(Issue issue, String cell) {
    if (FORMATS.contains(formatOf(issue)) && SERIAL.matcher(cell).matches()) {
      return CsvIssues.serialDate();
    }
    Matcher parts = DATE.matcher(cell);
    if (!FORMATS.contains(formatOf(issue)) || !parts.matches() || parts.group(1).length() > 2) {
      return null;
    }
    if (parts.group(4).length() == 2) {
      return CsvIssues.shortYear();
    }
    boolean numeric = parts.group(3).length() <= 2 && parts.group(4).length() == 4;
    return numeric && order == null ? CsvIssues.dayOrMonth() : null;
  }

  /** A component with a pattern of its own is read by that alone. */
  private static String formatOf(Issue issue) {
    return issue.code().equals(Issue.INVALID_FORMAT) && !issue.params().containsKey("pattern")
        ? String.valueOf(issue.params().get("format"))
        : "";
  }

  private @Nullable String date(Matcher parts) {
    String first = parts.group(1);
    String middle = parts.group(3);
    String last = parts.group(4);
    boolean named = middle.length() == 3;
    String month = named ? "" + (MONTHS.indexOf(middle.toLowerCase(Locale.ROOT)) + 1) : middle;
    if (named && month.equals("0")) {
      return null;
    }
    if (first.length() == 4 && last.length() <= 2) {
      return iso(first, month, last);
    }
    if (first.length() > 2 || last.length() != 4 || (order == null && !named)) {
      return null;
    }
    return named || order == DateOrder.DAY_FIRST
        ? iso(last, month, first)
        : iso(last, first, month);
  }

  private static @Nullable String time(String text) {
    Matcher parts = TIME.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    int hour = Integer.parseInt(parts.group(1));
    if (parts.group(3) != null) {
      if (hour < 1 || hour > 12) {
        return null;
      }
      hour = hour % 12 + (parts.group(3).equalsIgnoreCase("p") ? 12 : 0);
    }
    return twoDigits("" + hour) + parts.group(2) + (parts.group(4) == null ? "" : parts.group(4));
  }

  private static String iso(String year, String month, String day) {
    return year + "-" + twoDigits(month) + "-" + twoDigits(day);
  }

  private static String twoDigits(String digits) {
    return digits.length() < 2 ? "0" + digits : digits;
  }
}
