package dev.assay.spi;

import dev.assay.RawJson;
import dev.assay.scalar.DatePattern;
import dev.assay.write.ClassEncoder;
import dev.assay.write.PatternEncoder;
import dev.assay.write.ScalarEncoder;
import dev.assay.write.TimeUnitEncoder;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;

/** The encoders of single values, as {@link Scalars} has their readers. */
public final class Encoders {
  private Encoders() {}

  /**
   * Returns the encoder of a built-in type, given as its box where it is a primitive.
   *
   * @throws IllegalArgumentException if the type is not built in
   */
  public static <T> BaseEncoder<T> of(Class<T> type) {
    return ScalarEncoder.of(type);
  }

  /** Returns the encoder of a date or time in a {@code DateTimeFormatter} pattern. */
  public static <T extends TemporalAccessor> BaseEncoder<T> patterned(
      Class<T> type, String pattern) {
    return patterned(type, pattern, "en", 0);
  }

  /** Like {@link #patterned(Class, String)}, with the other settings of {@code @DatePattern}. */
  public static <T extends TemporalAccessor> BaseEncoder<T> patterned(
      Class<T> type, String pattern, String locale, int baseYear) {
    return PatternEncoder.of(
        type, new DatePattern(pattern, type, Locale.forLanguageTag(locale), baseYear));
  }

  /** Returns the encoder of what {@link Scalars#rawJsonItem} reads. */
  public static BaseEncoder<RawJson> rawJsonItem() {
    return ScalarEncoder.ofRawJsonItem();
  }

  /** Returns the encoder of a duration, or of a time since 1970, as a number in a unit. */
  public static <T> BaseEncoder<T> counted(Class<T> type, ChronoUnit unit) {
    return TimeUnitEncoder.of(unit);
  }

  /**
   * Returns an encoder that writes each value by its class, for types that are known only at run
   * time. It writes a union's member as its union does.
   */
  public static <T> BaseEncoder<T> byClass() {
    return ClassEncoder.create();
  }
}
