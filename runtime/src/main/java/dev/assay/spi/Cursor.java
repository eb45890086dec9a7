package dev.assay.spi;

import dev.assay.cursor.ParseCursor;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pulls values from any source. Each read consumes the current value. A read that fails reports an
 * issue, skips the value, and returns null, zero or false.
 */
// A class, because calls through an interface cost more once a program has used several sources.
public abstract sealed class Cursor permits ParseCursor {
  /** For the runtime. */
  protected Cursor() {}

  /** Returns where issues go. */
  public abstract Collector issues();

  /** Consumes the value if it is null. */
  public abstract boolean readNull();

  /** Consumes the value if it is null or, under coercion, blank. */
  public abstract boolean readNullOrBlank();

  /** Consumes the value if it is written as one of these. */
  public abstract boolean readNullIf(String... spellings);

  /** Reads text. */
  public abstract @Nullable String readString();

  /** Reads a boolean. */
  public abstract boolean readBoolean();

  /** Reads an {@code int}. */
  public abstract int readInt();

  /** Reads a {@code long}. */
  public abstract long readLong();

  /** Reads a finite {@code double}. */
  public abstract double readDouble();

  /** Reads a decimal with its digits as written. */
  public abstract @Nullable BigDecimal readDecimal();

  /** Reads an array of text, as {@link #items()} and {@link #readString} would. */
  public @Nullable List<String> readStrings() {
    return readStrings(Integer.MAX_VALUE);
  }

  /** Reads an array of text, as {@link #items(int)} and {@link #readString} would. */
  public abstract @Nullable List<String> readStrings(int maxSize);

  /** Opens an object as a record. */
  public abstract @Nullable Fields fields(Keys keys);

  /** Opens an array as a record, with one item for each key. */
  public abstract @Nullable Fields positions(Keys keys);

  /** Opens an array. */
  public <T> @Nullable Items<T> items() {
    return items(Integer.MAX_VALUE);
  }

  /**
   * Opens an array whose size the caller will check. Items beyond that size may be counted and not
   * kept, so a longer list must be refused, and must reach only built-in rules.
   */
  public abstract <T> @Nullable Items<T> items(int maxSize);

  /**
   * Like {@link #items(int)}, but for a set: repeats are dropped as they come, and do not count.
   */
  public abstract <T> @Nullable Items<T> distinctItems(int maxSize);

  /**
   * Opens an object as a map. Where the values are scalars, all the rest of a flat key such as
   * {@code levels.com.example} is the map's key.
   */
  public <K, V> @Nullable Entries<K, V> entries(boolean scalarValues) {
    return entries(scalarValues, Integer.MAX_VALUE);
  }

  /** Opens an object as a map whose size the caller will check, as for {@link #items(int)}. */
  public abstract <K, V> @Nullable Entries<K, V> entries(boolean scalarValues, int maxSize);

  /**
   * Like {@link #items(int)}, but takes any other value for the only item, with no index in paths.
   */
  public abstract <T> @Nullable Items<T> oneOrMany(int maxSize);

  /**
   * Consumes text, and returns a coercing cursor over an array of its pieces: trimmed, and without
   * blank ones. If the value is an array already, returns this cursor.
   */
  public abstract Cursor split(String separator);

  /** Consumes text, and returns a cursor over the JSON in it; or null after an issue. */
  public abstract @Nullable Cursor jsonText();

  /** If a tree holds a valid {@code Result} here, moves to its value. */
  public abstract void enterResult();

  /** Consumes and returns the value, unchecked, if a tree holds an instance of the class here. */
  public abstract <T> @Nullable T readInstance(Class<T> type);

  /** Reads the first member of an untagged union that parses. */
  public abstract <T> @Nullable T readFirst(List<? extends BaseParser<? extends T>> members);

  /**
   * Finds a union's tag and returns the index of its member, whose parser must read the value next;
   * or -1 after an issue.
   */
  public int readTag(Keys discriminator, Scalar<Integer> tags) {
    return readTag(discriminator, tags, -1);
  }

  /**
   * Like {@link #readTag(Keys, Scalar)}, with a member for a missing key, which is then optional.
   */
  public abstract int readTag(Keys discriminator, Scalar<Integer> tags, int whenMissing);

  /**
   * Reads a union's member that stands beside the tag which {@link #readTag} has just found, as in
   * {@code {"type": …, "data": …}}.
   *
   * @param envelope has one component, the content
   * @param empty whether the member has no components, so that its content may be absent or null
   */
  public abstract <T> @Nullable T readContent(
      Keys envelope, BaseParser<? extends T> member, boolean empty);

  /**
   * Reads a union that is written as an object with one key, the tag.
   *
   * @param tags a component for each member, with unknown keys rejected. An optional one has no
   *     content, and may also be the bare tag. A last {@code rest} component is the fallback, which
   *     reads the whole value
   * @param names reads a bare tag as the index of its member
   * @param fallbackIsObject whether the fallback must be given a bare tag as an object with that
   *     key
   */
  public abstract <T> @Nullable T readWrapped(
      Keys tags,
      Scalar<Integer> names,
      List<? extends BaseParser<? extends T>> members,
      boolean fallbackIsObject);

  /** Coerces until the matching {@link #endCoercion}. */
  public abstract void beginCoercion();

  /** Ends what {@link #beginCoercion} began. */
  public abstract void endCoercion();
}
