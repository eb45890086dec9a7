package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Map;

/**
 * Bounds on the size of text or of a container.
 *
 * @param utf16 whether text is measured in {@code char}s, and not in code points
 */
public record SizeBounds(int min, int max, boolean utf16) implements Rule {
  public static Rule of(int min, int max, boolean utf16) {
    return new SizeBounds(min, max, utf16);
  }

  @Override
  public void check(String text, Collector issues) {
    int size = text.length();
    // A code point is one or two chars.
    if (size > max || size - size / 2 < min) {
      check(text, utf16 ? size : text.codePointCount(0, size), issues);
    }
  }

  @Override
  public void check(Collection<?> items, Collector issues) {
    check(items, items.size(), issues);
  }

  @Override
  public void check(Object value, Collector issues) {
    if (value instanceof String || value instanceof Character) {
      check(value.toString(), issues);
    } else if (value instanceof Collection<?> items) {
      check(items, issues);
    } else {
      check(value, value instanceof Map<?, ?> map ? map.size() : Array.getLength(value), issues);
    }
  }

  private void check(Object value, int size, Collector issues) {
    if (size < min || size > max) {
      report(value, size, issues);
    }
  }

  private void report(Object value, int size, Collector issues) {
    boolean small = size < min;
    boolean text = value instanceof String;
    String key =
        (text ? "text" : value instanceof byte[] ? "bytes" : "items")
            + (min == max ? ".exactly" : small ? ".min" : ".max")
            + ((small ? min : max) == 1 ? ".one" : "");
    Object[] params =
        min == max
            ? new Object[] {"exactly", min, "min", min, "max", max}
            : NumberBounds.params(min > 0 ? min : null, max < Integer.MAX_VALUE ? max : null);
    issues.report(small ? Issue.TOO_SMALL : Issue.TOO_BIG, key, size, params);
  }

  @Override
  public void describe(ConstraintVisitor visitor) {
    visitor.size(min, max, utf16);
  }
}
