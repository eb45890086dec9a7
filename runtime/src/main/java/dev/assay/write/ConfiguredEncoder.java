package dev.assay.write;

import dev.assay.Parser;
import dev.assay.spi.BaseEncoder;
import dev.assay.spi.Output;
import org.jspecify.annotations.Nullable;

/**
 * An encoder with {@link Setting}s.
 *
 * @param <T> the type of the values
 */
public final class ConfiguredEncoder<T> extends BaseEncoder<T> {
  private static final long serialVersionUID = 1;

  private final BaseEncoder<T> plain;
  private final int settings;

  private ConfiguredEncoder(BaseEncoder<T> plain, int settings) {
    this.plain = plain;
    this.settings = settings;
  }

  public static <T> BaseEncoder<T> of(BaseEncoder<T> encoder, int settings) {
    return encoder instanceof ConfiguredEncoder<T> configured
        ? new ConfiguredEncoder<>(configured.plain, Setting.plus(configured.settings, settings))
        : new ConfiguredEncoder<>(encoder, settings);
  }

  public static int settingsOf(BaseEncoder<?> encoder) {
    return encoder instanceof ConfiguredEncoder<?> configured ? configured.settings : 0;
  }

  static <T> BaseEncoder<T> withoutSettings(BaseEncoder<T> encoder) {
    return encoder instanceof ConfiguredEncoder<T> configured ? configured.plain : encoder;
  }

  /** As a type argument of another encoder, this one still hides its secrets. */
  @Override
  public void write(@Nullable T value, Output out) {
    ValueWriter writer = (ValueWriter) out;
    int outer = writer.settings;
    writer.settings = Setting.plus(settings, outer);
    plain.write(value, out);
    writer.settings = outer;
  }

  @Override
  public Parser<?> parser() {
    return plain.parser();
  }
}
