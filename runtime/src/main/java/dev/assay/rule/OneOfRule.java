package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.scalar.Decimals;
import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Demands one of some values; with none, that there is no value. */
public final class OneOfRule implements Rule {
  /** Numbers without their trailing zeros, and the text of any other value. */
  private final Set<Object> accepted;

  /** The accepted numbers that are small and whole, in order, so that primitives need no box. */
  private final long[] wholes;

  /** The values as the input spells them. */
  private final List<?> allowed;

  private OneOfRule(Set<Object> accepted, long[] wholes, List<?> allowed) {
    this.accepted = accepted;
    this.wholes = wholes;
    this.allowed = allowed;
  }

  public static Rule ofNames(String[] names, List<?> allowed) {
    return new OneOfRule(new HashSet<>(Arrays.asList(names)), new long[0], allowed);
  }

  public static Rule ofNumbers(String[] texts) {
    Set<Object> accepted = new HashSet<>();
    List<Object> allowed = new ArrayList<>();
    long[] wholes = new long[texts.length];
    int count = 0;
    for (String text : texts) {
      BigDecimal number = new BigDecimal(text);
      accepted.add(Decimals.stripped(number));
      allowed.add(number);
      if (number.scale() == 0 && number.precision() <= 18) {
        wholes[count++] = number.longValue();
      }
    }
    Arrays.sort(wholes, 0, count);
    return new OneOfRule(accepted, Arrays.copyOf(wholes, count), List.copyOf(allowed));
  }

  @Override
  public void check(long value, Collector issues) {
    if (Arrays.binarySearch(wholes, value) < 0) {
      checkCanonical(BigDecimal.valueOf(value).stripTrailingZeros(), value, issues);
    }
  }

  @Override
  public void check(Object value, Collector issues) {
    if (accepted.isEmpty()) {
      issues.report(Issue.NOT_ALLOWED, "absent", null);
    } else if (value instanceof Integer || value instanceof Long) {
      check(((Number) value).longValue(), issues);
    } else if (value instanceof Number given) {
      BigDecimal number = Decimals.exact(given);
      checkCanonical(number == null ? given : Decimals.stripped(number), value, issues);
    } else {
      checkCanonical(
          value instanceof Enum<?> constant ? constant.name() : value.toString(), value, issues);
    }
  }

  private void checkCanonical(Object canonical, Object value, Collector issues) {
    if (!accepted.contains(canonical)) {
      issues.report(Issue.NOT_ALLOWED, "one_of", value, "allowed", allowed);
    }
  }

  @Override
  public void describe(ConstraintVisitor visitor) {
    visitor.oneOf(allowed);
  }
}
