package dev.assay.convert;

import dev.assay.engine.SourceReader;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.Decimals;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Descriptor;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads a number of bytes, which may be text with a unit. A bare {@code K} or {@code M} is refused,
 * because programs disagree on whether it counts in thousands.
 *
 * @param <T> {@code Long} or {@code Integer}
 */
public record ByteSizeConverter<T>(NumberConverter<T> numbers) implements Converter<T> {
  private static final String PREFIXES = "kmgtp";

  @Override
  public @Nullable T read(SourceReader in) {
    Object value = in.take();
    if (value instanceof String text
        && !Blanks.isBlank(text)
        && !TimeUnitConverter.spellsNumber(text, in)) {
      BigDecimal bytes = parse(in.coerces() ? Blanks.trim(text) : text, in.numberLocale);
      if (bytes == null || !Decimals.isWhole(bytes)) {
        return Conversions.badFormat(in, "byte-size", text);
      }
      value = bytes.toBigInteger();
    }
    return numbers.type().cast(numbers.convert(in, value));
  }

  private static @Nullable BigDecimal parse(String text, @Nullable Locale locale) {
    int end = text.length();
    if (letterBefore(text, end--) != 'b') {
      return null;
    }
    boolean binary = letterBefore(text, end) == 'i';
    end -= binary ? 1 : 0;
    int power = PREFIXES.indexOf(letterBefore(text, end)) + 1;
    end -= power > 0 ? 1 : 0;
    end -= end > 0 && Blanks.isBlank(text.substring(end - 1, end)) ? 1 : 0;
    return (power > 0 || !binary)
            && Decimals.parse(text.substring(0, end), locale) instanceof BigDecimal count
        ? count.multiply(BigDecimal.valueOf(binary ? 1024 : 1000).pow(power))
        : null;
  }

  /** Returns the character before an index, in lower case if it is an ASCII letter. */
  private static char letterBefore(String text, int index) {
    char c = index > 0 ? text.charAt(index - 1) : ' ';
    return c >= 'A' && c <= 'Z' ? Character.toLowerCase(c) : c;
  }

  @Override
  public Descriptor descriptor() {
    return numbers.descriptor().with(ConstraintVisitor::byteSize);
  }
}
