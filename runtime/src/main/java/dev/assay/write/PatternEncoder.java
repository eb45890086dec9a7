package dev.assay.write;

import dev.assay.scalar.DatePattern;
import dev.assay.spi.BaseEncoder;
import dev.assay.spi.Output;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/**
 * Writes a date or time by a pattern. A pattern may leave out a part, such as the seconds or the
 * century, so each text is read back.
 *
 * @param <T> a type of {@code java.time}
 */
public final class PatternEncoder<T extends TemporalAccessor> extends BaseEncoder<T> {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // This is only ever a constant of a generated class.
  private final DatePattern pattern;

  @SuppressWarnings("serial") // As above.
  private final DateTimeFormatter printer;

  private PatternEncoder(Class<T> type, DatePattern pattern) {
    this.pattern = pattern;
    printer = pattern.formatter().withZone(type == Instant.class ? ZoneOffset.UTC : null);
  }

  public static <T extends TemporalAccessor> BaseEncoder<T> of(Class<T> type, DatePattern pattern) {
    return new PatternEncoder<>(type, pattern);
  }

  @Override
  public void write(@Nullable T value, Output out) {
    String text;
    try {
      text = printer.format(out.require(value));
    } catch (DateTimeException e) {
      throw out.refusal("does not fit its @DatePattern");
    }
    if (!pattern.parse(text).equals(value)) {
      throw out.refusal(
          "would read back as another value, as its @DatePattern leaves out a part. Drop that part first, as truncatedTo(ChronoUnit.SECONDS) does");
    }
    out.value(text);
  }
}
