package dev.assay.spi;

import dev.assay.Encoder;
import dev.assay.engine.Release;
import dev.assay.parser.Registry;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What generated encoders extend.
 *
 * @param <T> the type of the values
 */
@SuppressWarnings("NullableOptional") // A record built in code may hold anything.
public abstract class GeneratedEncoder<T> extends BaseEncoder<T> {
  private static final long serialVersionUID = 1;

  /** The type whose only encoder this is, or null. */
  private final @Nullable Class<T> type;

  /** Creates a type's single encoder, and registers it for {@link Encoder#forType}. */
  @SuppressWarnings("this-escape") // Such an encoder has no fields of its own.
  protected GeneratedEncoder(Class<T> type, String processorVersion) {
    Release.require(processorVersion);
    this.type = type;
    register(type, this);
  }

  /** Creates the encoder of a generic type, or of a codec's input. */
  protected GeneratedEncoder(String processorVersion) {
    Release.require(processorVersion);
    type = null;
  }

  /** Makes an encoder known to {@link Encoder#forType}. */
  protected static BaseEncoder<?> register(Class<?> type, BaseEncoder<?> encoder) {
    Registry.ENCODERS.add(type, encoder);
    return encoder;
  }

  /** Returns whether there is a value. A null {@code Optional} counts as empty. */
  protected static boolean isPresent(@Nullable Optional<?> optional) {
    return optional != null && optional.isPresent();
  }

  /** Returns whether there is a value. */
  protected static boolean isPresent(@Nullable OptionalInt optional) {
    return optional != null && optional.isPresent();
  }

  /** Returns whether there is a value. */
  protected static boolean isPresent(@Nullable OptionalLong optional) {
    return optional != null && optional.isPresent();
  }

  /** Returns whether there is a value. */
  protected static boolean isPresent(@Nullable OptionalDouble optional) {
    return optional != null && optional.isPresent();
  }

  /** Makes deserialization return the type's single encoder instead of a copy. */
  protected final Object readResolve() {
    return type == null ? this : Encoder.forType(type);
  }
}
