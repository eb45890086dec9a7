package dev.assay.spi;

import dev.assay.cursor.MapEntries;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one map.
 *
 * @param <K> the type of a key
 * @param <V> the type of a value
 */
public sealed interface Entries<K, V> permits MapEntries {
  /** Moves to the next entry, whose key and value the caller must then read; false at the end. */
  boolean next();

  /** Returns a cursor over the current key. */
  Cursor keyCursor();

  /** Takes the key that was read, valid or not. */
  void key(@Nullable K key);

  /** Takes the value that was read, valid or not. */
  void value(@Nullable V value);

  /** Steps out and returns the map. Invalid entries are placeholders, for checks of size only. */
  Map<K, V> toMap();
}
