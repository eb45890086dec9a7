package dev.assay.distinct;

import dev.assay.engine.Containers;
import dev.assay.engine.ParseContext;
import dev.assay.scalar.Decimals;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Equality in which {@code 1.0} equals {@code 1} and arrays equal by content, in any container. */
final class ValueEquality {
  private ValueEquality() {}

  static boolean equal(@Nullable Object a, @Nullable Object b, ParseContext context) {
    if (a instanceof Number first && b instanceof Number second) {
      return canonical(first).equals(canonical(second));
    }
    if (a instanceof Pattern first && b instanceof Pattern second) {
      return first.pattern().equals(second.pattern()) && first.flags() == second.flags();
    }
    if (a instanceof Optional<?> first && b instanceof Optional<?> second) {
      return equal(first.orElse(null), second.orElse(null), context);
    }
    if (a instanceof Map<?, ?> first && b instanceof Map<?, ?> second) {
      return equalMaps(first, second, context);
    }
    if (a instanceof Set<?> first && b instanceof Set<?> second) {
      return containsAll(first, second, context) && first.size() == second.size();
    }
    Collection<?> first = Containers.items(a);
    Collection<?> second = Containers.items(b);
    if (first == null || second == null || a instanceof Set || b instanceof Set) {
      return Objects.equals(a, b);
    }
    return first.size() == second.size() && equalInOrder(first, second, context);
  }

  /** Returns one object for all the ways to write a number. */
  static Object canonical(Number number) {
    if (number instanceof Long || number instanceof Integer) {
      return number.longValue();
    }
    BigDecimal exact = Decimals.exact(number);
    if (exact == null || Decimals.exceedsLimits(exact)) {
      return number;
    }
    BigDecimal stripped = Decimals.stripped(exact);
    boolean mayBeLong = stripped.scale() <= 0 && stripped.precision() - stripped.scale() <= 19;
    return mayBeLong && stripped.toBigInteger().bitLength() < Long.SIZE
        ? (Object) stripped.longValue()
        : stripped;
  }

  private static boolean equalMaps(Map<?, ?> first, Map<?, ?> second, ParseContext context) {
    for (Map.Entry<?, ?> entry : first.entrySet()) {
      if (!second.containsKey(entry.getKey())
          || !equal(entry.getValue(), second.get(entry.getKey()), context)) {
        return false;
      }
    }
    return first.size() == second.size();
  }

  private static boolean containsAll(Set<?> first, Set<?> second, ParseContext context) {
    DistinctValues known = new DistinctValues();
    for (Object item : first) {
      known.add(item, context);
    }
    for (Object item : second) {
      if (known.add(item, context)) {
        return false;
      }
    }
    return true;
  }

  private static boolean equalInOrder(
      Collection<?> first, Collection<?> second, ParseContext context) {
    Iterator<?> others = second.iterator();
    for (Object item : first) {
      if (!equal(item, others.next(), context)) {
        return false;
      }
    }
    return true;
  }
}
