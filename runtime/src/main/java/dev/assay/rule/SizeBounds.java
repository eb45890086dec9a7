package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.engine.IssueLog;
import dev.assay.spi.Collector;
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
  public void check(Object value, Collector issues) {
    int size;
    if (value instanceof String text) {
      size = text.length();
      // A code point is one or two chars.
      if (!utf16 && (size > max || size - size / 2 < min)) {
        size = text.codePointCount(0, size);
      }
    } else if (value instanceof Collection<?> items) {
      size = items.size();
    } else if (value instanceof Map<?, ?> map) {
      size = map.size();
    } else {
      size = value instanceof Character ? 1 : Array.getLength(value);
    }
    if (size < min || size > max) {
      report(value, size, (IssueLog) issues);
    }
  }

  private void report(Object value, int size, IssueLog log) {
    boolean small = size < min;
    boolean text = value instanceof String || value instanceof Character;
    String key =
        (text ? "text" : value instanceof byte[] ? "bytes" : "items")
            + (min == max ? ".exactly" : small ? ".min" : ".max")
            + ((small ? min : max) == 1 ? ".one" : "");
    Object[] params =
        min == max
            ? new Object[] {"exactly", min, "min", min, "max", max}
            : NumberBounds.params(min > 0 ? min : null, max < Integer.MAX_VALUE ? max : null);
    log.report(small ? Issue.TOO_SMALL : Issue.TOO_BIG, key, size, params);
  }
}
