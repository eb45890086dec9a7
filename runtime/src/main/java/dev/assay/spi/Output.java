package dev.assay.spi;

import dev.assay.Patch;
import dev.assay.write.ValueWriter;
import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Where generated encoders write: JSON text or a tree. Every method that takes a value refuses
 * null, and whatever else would not read back, with an {@link IllegalArgumentException}.
 */
public sealed interface Output permits ValueWriter {
  /** Begins the object of a record or a map. */
  void beginObject(@Nullable Object owner);

  /** Ends an object. */
  void endObject();

  /** Begins the array of a list, a set or an array. */
  void beginArray(@Nullable Object owner);

  /** Ends an array. */
  void endArray();

  /** Begins an array from which no item can be left out. */
  void beginTuple(@Nullable Object owner);

  /** Ends a tuple. */
  void endTuple();

  /** Writes a component's key, and returns this for its value. */
  Output key(Token key);

  /** Writes a map's key, and returns this for its value. */
  Output key(@Nullable String key);

  /** Writes a key of a {@code @Rest} map, which must be none of the record's own. */
  Output restKey(@Nullable String key, Keys owned);

  /** Writes the key of a component that may be left out, and returns {@code present}. */
  boolean optionalKey(Token key, boolean present);

  /** Returns whether the items at a tuple's end are written, given whether one has a value. */
  boolean optionalItems(boolean present);

  /** Writes the key of a patch if that is present, and returns whether it is. */
  boolean patchKey(Token key, @Nullable Patch<?> patch);

  /** Writes text. */
  void value(@Nullable String value);

  /** Writes a tag. */
  void value(Token value);

  /** Writes a constant by its {@linkplain Token#ofConstants name}. */
  void value(@Nullable Enum<?> value, Token[] names);

  /** Writes a boolean. */
  void value(boolean value);

  /** Writes a number. */
  void value(int value);

  /** Writes a number. */
  void value(long value);

  /** Writes a number. */
  void value(float value);

  /** Writes a number. */
  void value(double value);

  /** Writes a boolean. */
  default void value(@Nullable Boolean value) {
    value((boolean) require(value));
  }

  /** Writes a number. */
  default void value(@Nullable Integer value) {
    value((int) require(value));
  }

  /** Writes a number. */
  default void value(@Nullable Long value) {
    value((long) require(value));
  }

  /** Writes a number. */
  default void value(@Nullable Double value) {
    value((double) require(value));
  }

  /** Writes a number with its scale. */
  void value(@Nullable BigDecimal value);

  /** Writes a UUID. */
  void value(@Nullable UUID value);

  /** Writes a date, a time or both, local or with an offset, or an instant, by RFC 3339. */
  void value(@Nullable Temporal value);

  /** Writes null. */
  void nullValue();

  /** Returns a value unless it is null. */
  <V> V require(@Nullable V value);

  /** Returns the value of a component that has no key of its own, unless it is null. */
  default <V> V require(@Nullable V value, String component) {
    if (value == null) {
      throw refusal("has null for its component " + component);
    }
    return value;
  }

  /** Returns the exception for a value that cannot be written, such as "is not finite". */
  IllegalArgumentException refusal(String reason);

  /**
   * Announces that the next value is secret. Returns true if it must not be written; it has then
   * been replaced, or left out with its key.
   */
  boolean withholds();

  /**
   * Announces a container of nothing but secrets. Returns true if it has been left out, since
   * without them it would pass for an empty one.
   */
  boolean omitsContainer();

  /**
   * Begins the members of another record within this object, and returns where to write them.
   *
   * @param prefix what goes before each of their keys
   * @param secret whether each of their values is secret
   */
  Output beginMembers(String prefix, boolean secret);

  /** Begins the members of a union's member, whose {@code @Rest} map must not repeat the tag. */
  Output beginMembers(Token tagKey);

  /** Ends what {@code beginMembers} returned. */
  void endMembers(Output members);

  /** Returns an output that keeps each value until one of the methods below takes it. */
  Output capture();

  /** Takes a value as a map's key. Returns null if it is withheld, and the entry with it. */
  @Nullable String takeKey(Output captured);

  /** Replaces a captured value that is this text with another spelling of it. */
  void respell(Output captured, String text, String spelling);

  /** Takes a value and writes it, unless it is one of the texts that are read as null. */
  void takeValue(Output captured, String... nullTexts);

  /** Takes a value, and writes its JSON as a string. */
  void takeJsonText(Output captured);

  /**
   * Takes an array, and writes it as one string if that reads back as the same items.
   *
   * @param blankIsNull whether the empty string would be read as null
   */
  void takeJoined(Output captured, String separator, boolean blankIsNull);

  /**
   * Takes the whole value of a union's fallback member, and writes it unless its tag is known.
   *
   * @param tagKey the discriminator, or null if the tag is the only key
   * @param tagType {@code String}, {@code long} or {@code boolean}
   * @param spare the tag for a value that has none, or null if every tag is known
   */
  void takeFallback(
      Output captured,
      @Nullable Token tagKey,
      Class<?> tagType,
      @Nullable Token spare,
      String... known);
}
