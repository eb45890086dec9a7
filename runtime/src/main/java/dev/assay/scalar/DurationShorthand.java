package dev.assay.scalar;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Durations as configuration files write them: {@code 30s}, {@code 1.5h}, {@code 2h 10m}. */
public final class DurationShorthand {
  private static final long SECOND = 1_000_000_000;
  private static final long DAY = 86_400 * SECOND;

  private DurationShorthand() {}

  /** Returns the same duration in seconds in ISO 8601, or null if the text is no shorthand. */
  public static @Nullable String toIso(String text) {
    boolean negative = text.startsWith("-");
    String rest = negative || text.startsWith("+") ? text.substring(1) : text;
    BigDecimal nanos = rest.startsWith("P") || rest.startsWith("p") ? isoWeeks(rest) : sum(rest);
    if (nanos == null || !Decimals.isWhole(nanos)) {
      return null;
    }
    BigDecimal seconds = nanos.setScale(0, RoundingMode.UNNECESSARY).movePointLeft(9);
    return (negative ? "PT-" : "PT") + seconds.toPlainString() + "S";
  }

  /** Returns whether text is a whole number and one short unit, such as {@code 30s}. */
  public static boolean isSingleUnit(String text) {
    int end = Decimals.skipDigits(text, 0);
    return end > 0 && List.of("ns", "us", "ms", "s", "m", "h", "d").contains(text.substring(end));
  }

  /** ISO 8601 has {@code P2W}, which the JDK reads only as a period. */
  private static @Nullable BigDecimal isoWeeks(String text) {
    int end = Decimals.skipDigits(text, 1);
    if (end == 1 || !text.regionMatches(true, end, "W", 0, 1)) {
      return null;
    }
    Object rest =
        Durations.duration(end + 1 == text.length() ? "P0D" : "P" + text.substring(end + 1));
    return rest instanceof Duration more
        ? new BigDecimal(text.substring(1, end))
            .multiply(BigDecimal.valueOf(7 * DAY))
            .add(BigDecimal.valueOf(more.getSeconds()).movePointRight(9))
            .add(BigDecimal.valueOf(more.getNano()))
        : null;
  }

  /** Adds up amounts, each of which must have a smaller unit than the one before. */
  private static @Nullable BigDecimal sum(String text) {
    BigDecimal nanos = null;
    long lastUnit = Long.MAX_VALUE;
    for (int at = 0; at < text.length(); ) {
      int digitsEnd = Decimals.skipDigits(text, at);
      int numberEnd =
          Decimals.has(text, digitsEnd, '.') ? Decimals.skipDigits(text, digitsEnd + 1) : digitsEnd;
      int unitStart = skipSpace(text, numberEnd);
      int unitEnd = unitStart;
      while (unitEnd < text.length() && Character.isLetter(text.charAt(unitEnd))) {
        unitEnd++;
      }
      long unit = nanosIn(text.substring(unitStart, unitEnd));
      if (digitsEnd == at || numberEnd == digitsEnd + 1 || unit == 0 || unit >= lastUnit) {
        return null;
      }
      BigDecimal amount =
          new BigDecimal(text.substring(at, numberEnd)).multiply(BigDecimal.valueOf(unit));
      nanos = nanos == null ? amount : nanos.add(amount);
      lastUnit = unit;
      at = skipSpace(text, unitEnd);
    }
    return nanos;
  }

  private static int skipSpace(String text, int at) {
    return Decimals.has(text, at, ' ') ? at + 1 : at;
  }

  /** Returns 0 for an unknown unit. Case matters, since {@code M} is often a month. */
  private static long nanosIn(String unit) {
    return switch (unit) {
      case "ns" -> 1;
      case "us", "\u00B5s", "\u03BCs" -> 1_000;
      case "ms" -> 1_000_000;
      case "s" -> SECOND;
      case "m", "min" -> 60 * SECOND;
      case "h" -> 3_600 * SECOND;
      case "d" -> DAY;
      case "w" -> 7 * DAY;
      default -> 0;
    };
  }
}
