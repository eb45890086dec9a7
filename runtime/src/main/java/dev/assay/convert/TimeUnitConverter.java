package dev.assay.convert;

import dev.assay.Issue;
import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.Decimals;
import dev.assay.scalar.Fault;
import dev.assay.scalar.ScalarType;
import dev.assay.spi.Descriptor;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * Reads a number that counts a unit of time: a {@code Duration}, or an {@code Instant} or {@code
 * OffsetDateTime} that lies so long after 1970.
 *
 * @param <T> one of those three
 */
public record TimeUnitConverter<T>(Class<T> type, ChronoUnit unit) implements Converter<T> {
  private static final NumberConverter<BigDecimal> NUMBERS =
      new NumberConverter<>(BigDecimal.class, ScalarType.BIG_DECIMAL, 0, null);
  private static final int NANO_DIGITS = 9;

  @Override
  public @Nullable T read(SourceReader in) {
    T instance = in.tryReadInstance(type);
    if (instance != null) {
      return instance;
    }
    Object value = in.take();
    if (type == Duration.class && value instanceof String text && !spellsNumber(text, in)) {
      return new TextConverter<>(type, ScalarType.DURATION, null).convert(in, value);
    }
    return NUMBERS.convert(in, value) instanceof BigDecimal count
        ? type.cast(convert(count, in.context))
        : null;
  }

  static boolean spellsNumber(String text, SourceReader in) {
    return in.readsNumbersFromText()
        && Decimals.parse(Blanks.trim(text), in.numberLocale) != Fault.FORMAT;
  }

  private @Nullable Object convert(BigDecimal count, ParseContext context) {
    BigDecimal seconds = count.multiply(secondsIn(unit));
    BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
    boolean duration = type == Duration.class;
    long min = duration ? Long.MIN_VALUE : LocalDateTime.MIN.toEpochSecond(ZoneOffset.UTC);
    long max = duration ? Long.MAX_VALUE : LocalDateTime.MAX.toEpochSecond(ZoneOffset.UTC);
    if (whole.compareTo(BigDecimal.valueOf(min)) < 0) {
      context.report(Issue.TOO_SMALL, "number.min", count, "min", inUnits(min));
      return null;
    }
    if (whole.compareTo(BigDecimal.valueOf(max)) > 0) {
      context.report(Issue.TOO_BIG, "number.max", count, "max", inUnits(max));
      return null;
    }
    BigDecimal nanos = seconds.subtract(whole).movePointRight(NANO_DIGITS);
    if (!Decimals.isWhole(nanos)) {
      context.report(Issue.TOO_PRECISE, "time.nanos", count);
      return null;
    }
    if (duration) {
      return Duration.ofSeconds(whole.longValue(), nanos.longValue());
    }
    Instant instant = Instant.ofEpochSecond(whole.longValue(), nanos.longValue());
    return type == Instant.class ? instant : instant.atOffset(ZoneOffset.UTC);
  }

  private Number inUnits(long seconds) {
    return Decimals.narrowed(
        BigDecimal.valueOf(seconds).divide(secondsIn(unit), 0, RoundingMode.DOWN));
  }

  /** Returns the length of a unit of at most a day, exactly. */
  public static BigDecimal secondsIn(ChronoUnit unit) {
    return BigDecimal.valueOf(unit.getDuration().toNanos(), NANO_DIGITS).stripTrailingZeros();
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(type).with(visitor -> visitor.counted(unit));
  }
}
