package dev.assay.engine;

import dev.assay.scalar.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds repeats, where numbers are equal by value, in time that crafted hash codes cannot raise.
 */
public final class DuplicateDetector {
  private final ParseContext context;
  private final Set<@Nullable Object> seen = new HashSet<>();

  /** How many values share each hash code, of those that a hash table cannot sort. */
  private final Map<Integer, Integer> crowds = new HashMap<>();

  private long comparisons;

  public DuplicateDetector(ParseContext context) {
    this.context = context;
  }

  /** Returns what stands in a container for a value that has issues. It equals nothing else. */
  static Object invalid() {
    return new Object();
  }

  /** Returns whether the value is new. */
  public boolean add(@Nullable Object value) {
    if (context.stopped) {
      return true;
    }
    Object canonical = canonical(value);
    boolean added = seen.add(canonical);
    if (canonical != null && !(canonical instanceof String)) {
      Integer hash = canonical.hashCode();
      int crowd = crowds.getOrDefault(hash, 0);
      crowds.put(hash, added ? crowd + 1 : crowd);
      comparisons += crowd - 64;
      if (comparisons > 1 << 20) {
        context.limit("limit.collisions", "limit", "collisions");
      }
    }
    return added;
  }

  private static @Nullable Object canonical(@Nullable Object value) {
    if (value instanceof Number number) {
      BigDecimal exact = Decimals.exact(number);
      return exact == null || Decimals.exceedsLimits(exact) ? value : Decimals.stripped(exact);
    }
    if (value instanceof Optional<?> optional) {
      return Optional.ofNullable(canonical(optional.orElse(null)));
    }
    if (value instanceof Map<?, ?> map) {
      Map<@Nullable Object, @Nullable Object> copy = new HashMap<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        copy.put(entry.getKey(), canonical(entry.getValue()));
      }
      return copy;
    }
    Collection<?> items = Containers.items(value);
    if (items == null) {
      return value;
    }
    Collection<@Nullable Object> copy = value instanceof Set ? new HashSet<>() : new ArrayList<>();
    for (Object item : items) {
      copy.add(canonical(item));
    }
    return copy;
  }
}
