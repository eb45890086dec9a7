package dev.assay;

import dev.assay.spi.BaseEncoder;
import dev.assay.write.EncoderLookup;
import java.io.OutputStream;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes values in the shape that their parser reads. {@code @Parseable(encodable = true)}
 * generates one. It is immutable and thread-safe.
 *
 * <p>Parsing what it writes gives an equal value. It checks no constraints, but a value that would
 * be malformed or read back as another, such as a null in a required component or {@code NaN},
 * throws an {@link IllegalArgumentException} that names the path and no value. A stream that fails
 * throws {@link java.io.UncheckedIOException}.
 *
 * @param <T> the type of the values
 */
public sealed interface Encoder<T> extends Serializable permits BaseEncoder {
  /**
   * Returns the encoder of an encodable type, an enum, a built-in type, or an array of one.
   *
   * @throws IllegalArgumentException if the type has none
   */
  @SuppressWarnings("unchecked") // The look-up is by the class.
  static <T> Encoder<T> forType(Class<T> type) {
    return (Encoder<T>) EncoderLookup.of(type);
  }

  /**
   * Returns the encoder of a type such as {@code List<Item>} or {@code Page<Item>}.
   *
   * @throws IllegalArgumentException if the type, or a type in it, has none
   */
  static Encoder<?> forType(Type type) {
    return EncoderLookup.of(type);
  }

  /** Returns the value as JSON. */
  String toJson(T value);

  /** Returns the value as JSON in UTF-8. */
  byte[] toJsonBytes(T value);

  /**
   * Writes the value as JSON in UTF-8, or nothing if it is refused. Flushes {@code out} and leaves
   * it open.
   */
  void writeJson(T value, OutputStream out);

  /**
   * Writes JSON Lines in constant memory, never {@link #pretty}. If a value is refused, the lines
   * before it have been written. Flushes {@code out}, and closes neither argument.
   */
  void writeLines(Stream<? extends T> values, OutputStream out);

  /**
   * Writes one JSON array in constant memory. If a value is refused, the array is left unclosed, so
   * that no reader takes it for the whole. Flushes {@code out}, and closes neither argument.
   */
  void writeArray(Stream<? extends T> values, OutputStream out);

  /**
   * Returns the value as new maps, lists, strings, numbers and booleans, for {@link Input#of} or
   * another library. It is null only where the JSON would be.
   */
  @Nullable Object toTree(T value);

  /**
   * Returns the value as a query string, for {@link Input#form(String)}. A value that a form cannot
   * hold, such as blank text, is refused. To find that out the text is parsed, so the rules and the
   * constructor of the type run.
   */
  String toForm(T value);

  /** Like {@link #toForm}, but returns dotted keys for {@link Input#strings}. */
  Map<String, String> toStrings(T value);

  /** Returns an encoder that indents JSON by two spaces. */
  Encoder<T> pretty();

  /** Returns an encoder that writes null for an empty component, and does not leave it out. */
  Encoder<T> withNulls();

  /** Returns an encoder that writes {@code "***"} for each {@code @Secret} value. */
  Encoder<T> redacted();

  /** Returns an encoder that leaves out each {@code @Secret} value. In a tuple it writes null. */
  Encoder<T> withoutSecrets();

  /** Returns an encoder of lists of these values, with the same settings. */
  Encoder<List<T>> list();

  /** Returns a JSON Schema (2020-12) of what this encoder writes for valid values. */
  String jsonSchema();
}
