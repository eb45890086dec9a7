package dev.assay.write;

import dev.assay.convert.TimeUnitConverter;
import dev.assay.spi.BaseEncoder;
import dev.assay.spi.Output;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * Writes a duration, or the time since 1970, as a number in a unit.
 *
 * @param <T> {@code Duration}, {@code Instant} or {@code OffsetDateTime}
 */
public final class TimeUnitEncoder<T> extends BaseEncoder<T> {
  private static final long serialVersionUID = 1;

  /** The times that can be read again. */
  private static final long FIRST_SECOND = LocalDateTime.MIN.toEpochSecond(ZoneOffset.UTC);

  private static final long LAST_SECOND = LocalDateTime.MAX.toEpochSecond(ZoneOffset.UTC);

  private final BigDecimal secondsInUnit;

  private TimeUnitEncoder(ChronoUnit unit) {
    secondsInUnit = TimeUnitConverter.secondsIn(unit);
  }

  public static <T> BaseEncoder<T> of(ChronoUnit unit) {
    return new TimeUnitEncoder<>(unit);
  }

  @Override
  public void write(@Nullable T value, Output out) {
    Duration duration;
    if (out.require(value) instanceof Duration given) {
      duration = given;
    } else {
      Instant instant =
          value instanceof OffsetDateTime time ? time.toInstant() : (Instant) out.require(value);
      if (instant.getEpochSecond() < FIRST_SECOND || instant.getEpochSecond() > LAST_SECOND) {
        throw out.refusal("lies outside the years that @Epoch reads");
      }
      duration = Duration.ofSeconds(instant.getEpochSecond(), instant.getNano());
    }
    BigDecimal seconds =
        BigDecimal.valueOf(duration.getSeconds()).add(BigDecimal.valueOf(duration.getNano(), 9));
    BigDecimal count = seconds.divide(secondsInUnit, MathContext.DECIMAL128).stripTrailingZeros();
    if (count.multiply(secondsInUnit).compareTo(seconds) == 0) {
      out.value(count.setScale(Math.max(0, count.scale())));
    } else {
      // Some durations have no exact decimal, such as 100 seconds in minutes. They are written as
      // text.
      out.value(duration.toString());
    }
  }
}
