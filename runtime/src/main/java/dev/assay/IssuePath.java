package dev.assay;

import dev.assay.report.Escapes;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a value is, from the root of the input. */
public final class IssuePath implements Serializable {
  static final IssuePath ROOT = new IssuePath(new Object[0]);

  private static final long serialVersionUID = 1;

  /** Keys and indexes, outermost first. */
  @SuppressWarnings("serial") // Only strings and integers.
  private final Object[] segments;

  IssuePath(Object[] segments) {
    this.segments = segments;
  }

  /** Returns each key as a {@code String} and each index as an {@code Integer}, unescaped. */
  public List<Object> segments() {
    return Collections.unmodifiableList(Arrays.asList(segments));
  }

  /** Returns the exact RFC 6901 pointer, such as {@code /items/2/sku}; empty at the root. */
  public String pointer() {
    StringBuilder pointer = new StringBuilder();
    for (Object segment : segments) {
      pointer.append('/').append(Escapes.pointerToken(segment.toString()));
    }
    return pointer.toString();
  }

  IssuePath under(Object segment) {
    Object[] longer = new Object[segments.length + 1];
    longer[0] = segment;
    System.arraycopy(segments, 0, longer, 1, segments.length);
    return new IssuePath(longer);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IssuePath that && Arrays.equals(segments, that.segments);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(segments);
  }

  /**
   * Returns text that is safe to log, such as {@code items[2].sku} or {@code labels["a.b"]}; empty
   * at the root. Keys are escaped, and cut at 64 code points.
   */
  @Override
  public String toString() {
    return Escapes.path(segments);
  }
}
