package dev.assay.spi;

import dev.assay.engine.Walker;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pulls values from any source. Each read consumes the value in hand. A read that fails reports an
 * issue, skips the value, and returns null, zero or false.
 */
public sealed interface Cursor permits Walker {
  /** Returns where issues go. */
  Collector issues();

  /** Consumes the value if it is null. */
  boolean readNull();

  /** Consumes the value if it is null or, under coercion, blank. */
  boolean readNullOrBlank();

  /** Consumes the value if it is written as one of these. */
  boolean readNullIf(String... spellings);

  /** Reads text. */
  @Nullable String readString();

  /** Reads a boolean. */
  boolean readBoolean();

  /** Reads an {@code int}. */
  int readInt();

  /** Reads a {@code long}. */
  long readLong();

  /** Reads a finite {@code double}. */
  double readDouble();

  /** Reads a decimal with its digits as written. */
  @Nullable BigDecimal readDecimal();

  /** Opens an object as a record. */
  @Nullable Fields fields(Keys keys);

  /** Opens an array as a record, with one item for each key. */
  @Nullable Fields positions(Keys keys);

  /** Opens an array. */
  <T> @Nullable Items<T> items();

  /**
   * Opens an object as a map. Where the values are scalars, all the rest of a flat key such as
   * {@code levels.com.example} is the map's key.
   */
  <K, V> @Nullable Entries<K, V> entries(boolean scalarValues);

  /** Consumes and returns the value, unchecked, if a tree holds an instance of the class here. */
  <T> @Nullable T readInstance(Class<T> type);

  /** Reads the first member of an untagged union that parses. */
  <T> @Nullable T readFirst(List<? extends BaseParser<? extends T>> members);

  /**
   * Finds a union's tag and returns the index of its member, whose parser must read the value next;
   * or -1 after an issue.
   */
  int readTag(Keys discriminator, Scalar<Integer> tags);

  /** Coerces until the matching {@link #endCoercion}. */
  void beginCoercion();

  /** Ends what {@link #beginCoercion} began. */
  void endCoercion();
}
