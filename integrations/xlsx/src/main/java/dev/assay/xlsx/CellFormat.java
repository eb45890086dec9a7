package dev.assay.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's number format says of its value. A workbook stores a date as a count of days, and
 * only the format tells it from a number.
 *
 * @param minDigits the width to which a format such as {@code 00000} pads a postal code
 */
record CellFormat(Kind kind, int minDigits) {
  enum Kind {
    NUMBER,
    DATE,
    TIME,
    ELAPSED
  }

  static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, 0);

  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|[\\\\_*].");
  private static final Pattern ELAPSED = Pattern.compile("\\[(?:h+|m+|s+)]");
  private static final Pattern BRACKETS = Pattern.compile("\\[[^]]*+]");
  private static final int MAX_CODE_LENGTH = 255;
  private static final long MILLIS_PER_DAY = 86_400_000;
  private static final LocalDate EPOCH_1900 = LocalDate.of(1899, 12, 30);
  private static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);

  /** Excel counts a 29 February 1900 that never was, and LibreOffice does not. */
  private static final LocalDate FIRST_AGREED_DAY = LocalDate.of(1900, 3, 1);

  private static final int DAYS_TO_YEAR_10000 = 2_958_466;

  static CellFormat of(int id, @Nullable String code) {
    if (code == null || code.startsWith("reserved-")) {
      // These built-in formats depend on an East Asian locale, so the workbook has no code for
      // them.
      boolean date = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
      return date ? new CellFormat(id == 32 || id == 33 ? Kind.TIME : Kind.DATE, 0) : GENERAL;
    }
    if (code.length() > MAX_CODE_LENGTH) {
      return GENERAL;
    }
    String letters = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    if (ELAPSED.matcher(letters).find()) {
      return new CellFormat(Kind.ELAPSED, 0);
    }
    letters = BRACKETS.matcher(letters).replaceAll("");
    // POI does not know the literals of every language, so it is asked without them too.
    if (!DateUtil.isADateFormat(id, code) && !DateUtil.isADateFormat(id, letters)) {
      return new CellFormat(Kind.NUMBER, code.matches("0+") ? code.length() : 0);
    }
    boolean timeOnly = letters.matches("[^yd]*[hs][^yd]*");
    return new CellFormat(timeOnly ? Kind.TIME : Kind.DATE, 0);
  }

  /** Returns a number, a value of {@code java.time}, padded digits, or an issue. */
  Object valueOf(String literal, boolean from1904) {
    double approximate = Double.parseDouble(literal);
    if (!Double.isFinite(approximate)) {
      throw WorkbookIssues.damaged();
    }
    if (kind == Kind.NUMBER) {
      BigDecimal number = number(literal, approximate);
      String digits =
          minDigits > 1 && number.scale() == 0 && number.signum() >= 0 ? number.toString() : null;
      return digits != null && digits.length() < minDigits
          ? "0".repeat(minDigits - digits.length()) + digits
          : number;
    }
    if (Math.abs(approximate) >= DAYS_TO_YEAR_10000) {
      return WorkbookIssues.dateOutOfRange();
    }
    // Fifteen digits of a day's fraction hold about a hundredth of a millisecond.
    Duration elapsed = Duration.ofMillis(Math.round(approximate * MILLIS_PER_DAY));
    if (kind == Kind.ELAPSED) {
      return elapsed;
    }
    if (kind == Kind.TIME && !elapsed.isNegative() && elapsed.toDays() == 0) {
      return LocalTime.MIN.plus(elapsed);
    }
    LocalDateTime time = (from1904 ? EPOCH_1904 : EPOCH_1900).atStartOfDay().plus(elapsed);
    if (time.toLocalDate().isBefore(FIRST_AGREED_DAY)) {
      return kind == Kind.TIME ? elapsed : WorkbookIssues.dateOutOfRange();
    }
    return time.toLocalTime().equals(LocalTime.MIN) ? time.toLocalDate() : time;
  }

  /** Excel writes 19.99 as 19.989999999999998, which is the same double. Whole digits are kept. */
  private static BigDecimal number(String literal, double approximate) {
    if (approximate == 0) {
      return BigDecimal.ZERO;
    }
    BigDecimal written = new BigDecimal(literal);
    if (written.scale() == 0 && literal.indexOf('E') < 0 && literal.indexOf('e') < 0) {
      return written;
    }
    BigDecimal shown = written.round(new MathContext(15));
    return (shown.doubleValue() == approximate ? shown : written).stripTrailingZeros();
  }
}
