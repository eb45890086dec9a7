package dev.assay.spi;

import dev.assay.cursor.RecordFields;
import dev.assay.cursor.TupleFields;
import org.jspecify.annotations.Nullable;

/** The components of one record, in the order of the input. Indexes are those of its keys. */
public sealed interface Fields permits RecordFields, TupleFields {
  /** Moves to the next value, which the caller must then read; false at the end. */
  boolean next();

  /** Returns the component that the current value belongs to. */
  int index();

  /** Returns whether the input left out a component that may be left out. */
  boolean isAbsent(int index);

  /** Returns a cursor over a component's default; pass what is read from it to {@link #filled}. */
  Cursor fallback(String text, boolean json);

  /** As {@link #fallback}, for a component that is read even if it is absent and has no default. */
  default Cursor omitted() {
    return fallback("null", true);
  }

  /** Returns a default, read from {@link #fallback} or computed, and places its issues. */
  <T extends @Nullable Object> T filled(int index, T value);

  /**
   * Returns the map for the record's other keys. For such a key, {@link #index} gives the
   * {@code @Rest} component.
   */
  default <K, V> Entries<K, V> rest() {
    throw new UnsupportedOperationException("a tuple has no keys");
  }

  /** Like {@link #rest()}, for a map whose rules allow at most this many entries. */
  default <K, V> Entries<K, V> rest(int maxSize) {
    return rest();
  }

  /** Reads a flattened component from the same object, once {@link #next} has returned false. */
  default <T> @Nullable T flatten(int index, BaseParser<T> parser) {
    throw new UnsupportedOperationException("a tuple has no keys");
  }

  /** Reports what is missing, steps out, and returns whether the whole value is valid. */
  boolean end();

  /** Returns, after {@link #end}, whether a component has a valid value. */
  boolean isValid(int index);
}
