package dev.assay.processor.constraint;

import dev.assay.Options;
import dev.assay.engine.IssueLog;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.constraint.Plan.Bound;
import dev.assay.processor.constraint.Plan.Choice;
import dev.assay.processor.constraint.Plan.Said;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Checks;
import dev.assay.processor.pattern.CompiledPattern;
import dev.assay.rule.TimeBounds;
import dev.assay.spi.Rule;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds constraints that no value can meet together. One error is enough for a slot. */
final class Contradictions {
  private static final List<Consumer<Plan>> CHECKS =
      List.of(Contradictions::bounds, Contradictions::sizes, Contradictions::choices);

  private Contradictions() {}

  static void check(Plan plan) {
    for (Consumer<Plan> check : CHECKS) {
      if (!plan.faulty) {
        check.accept(plan);
      }
    }
  }

  private static void bounds(Plan plan) {
    Subject subject = plan.subject;
    List<Bound> lower = new ArrayList<>(plan.lower);
    List<Bound> upper = new ArrayList<>(plan.upper);
    List<BigDecimal> extremes = subject.extremes();
    if (!extremes.isEmpty()) {
      lower.add(new Bound(subject.name(), extremes.get(0), false));
      upper.add(new Bound(subject.name(), extremes.get(1), false));
    }
    if (lower.isEmpty() || upper.isEmpty()) {
      return;
    }
    Bound low = tightest(lower, 1);
    Bound high = tightest(upper, -1);
    int order = TimeBounds.compare(low.value(), high.value());
    if (order > 0 || (order == 0 && (low.exclusive() || high.exclusive()))) {
      plan.error(Problem.CROSSED_BOUNDS, from(low), to(high));
    } else if (subject.kind() == Kind.NUMBER) {
      steps(plan, low, high);
    }
  }

  private static void steps(Plan plan, Bound low, Bound high) {
    List<Said<BigDecimal>> steps = new ArrayList<>(plan.steps);
    if (plan.subject.isWhole()) {
      steps.add(new Said<>(plan.subject.name(), BigDecimal.ONE));
    }
    if (steps.isEmpty()) {
      return;
    }
    BigDecimal step =
        steps.stream().map(Said::what).reduce(Contradictions::commonMultiple).orElseThrow();
    BigDecimal least = (BigDecimal) low.value();
    BigDecimal first = least.divide(step, 0, RoundingMode.CEILING).multiply(step);
    if (low.exclusive() && first.compareTo(least) == 0) {
      first = first.add(step);
    }
    if (first.compareTo((BigDecimal) high.value()) >= (high.exclusive() ? 0 : 1)) {
      String labels = steps.stream().map(Said::label).collect(Collectors.joining(", "));
      String multiple =
          step.compareTo(BigDecimal.ONE) == 0
              ? "whole"
              : "a multiple of " + step.stripTrailingZeros().toPlainString();
      plan.error(Problem.NOTHING_BETWEEN, from(low), to(high), multiple + " (" + labels + ")");
    }
  }

  private static BigDecimal commonMultiple(BigDecimal a, BigDecimal b) {
    int scale = Math.max(a.scale(), b.scale());
    BigInteger x = a.setScale(scale).unscaledValue();
    BigInteger y = b.setScale(scale).unscaledValue();
    return new BigDecimal(x.divide(x.gcd(y)).multiply(y), scale);
  }

  private static void sizes(Plan plan) {
    if (plan.subject.kind() == Kind.CHAR) {
      plan.shortest.add(new Bound("char", 1, false));
      plan.longest.add(new Bound("char", 1, false));
    }
    Bound low = plan.shortest.isEmpty() ? new Bound("", 0, false) : tightest(plan.shortest, 1);
    Bound high =
        plan.longest.isEmpty()
            ? new Bound("", SizeConstraints.UNBOUNDED, false)
            : tightest(plan.longest, -1);
    int least = (Integer) low.value();
    int greatest = (Integer) high.value();
    if (least > greatest) {
      plan.error(Problem.CROSSED_SIZES, from(low), to(high));
      return;
    }
    // A lone pattern has nothing to contradict.
    if (Stream.concat(plan.shapes.stream().map(Said::label), Stream.of(low.label(), high.label()))
                .filter(label -> !label.isEmpty())
                .distinct()
                .count()
            > 1
        || plan.shapes.size() > 1) {
      shapes(plan, low, high);
    }
  }

  private static void shapes(Plan plan, Bound low, Bound high) {
    CompiledPattern all = null;
    Set<String> labels = new LinkedHashSet<>();
    for (Said<String> shape : plan.shapes) {
      CompiledPattern pattern = plan.compile(shape.what());
      all = all == null ? pattern : all.and(pattern);
      if (all.matchesNothing()) {
        plan.error(Problem.NO_COMMON_TEXT, shape.label(), String.join(" and ", labels));
        return;
      }
      labels.add(shape.label());
    }
    int least = (Integer) low.value();
    int greatest = (Integer) high.value();
    if (all != null && !all.canHaveLength(least, greatest)) {
      String lengths =
          least == 0
              ? to(high)
              : greatest == SizeConstraints.UNBOUNDED ? from(low) : from(low) + " and " + to(high);
      plan.error(Problem.PATTERN_SIZE, String.join(" and ", labels), lengths);
    }
  }

  private static void choices(Plan plan) {
    for (Said<Choice> choice : plan.choices) {
      String refuser = refuser(plan, choice);
      if (refuser != null) {
        plan.error(Problem.REFUSED_CHOICE, choice.label(), choice.what().text(), refuser);
        return;
      }
    }
  }

  private static @Nullable String refuser(Plan plan, Said<Choice> choice) {
    Object value = choice.what().value();
    for (Said<Call> normaliser : plan.normalisers) {
      if (!normaliser.what().invoke(value).equals(value)) {
        return normaliser.label();
      }
    }
    for (Said<BigDecimal> step : plan.steps) {
      if (value instanceof BigDecimal number && number.remainder(step.what()).signum() != 0) {
        return step.label();
      }
    }
    for (Said<Checks.Check> rule : plan.rules) {
      // One list may narrow another, as a component's own does that of its bundle.
      boolean narrows =
          plan.choices.stream().anyMatch(other -> other.label().equals(rule.label()))
              && plan.choices.stream().anyMatch(other -> passesAll(plan, other.what().value()));
      if (!narrows && !passes(rule.what(), value)) {
        return rule.label();
      }
    }
    return null;
  }

  private static boolean passesAll(Plan plan, Object value) {
    return plan.rules.stream().allMatch(rule -> passes(rule.what(), value));
  }

  private static boolean passes(Checks.Check check, Object value) {
    IssueLog log = new IssueLog(Options.defaults());
    ((Rule) check.call().invoke()).check(value, log);
    return log.count() == 0;
  }

  /** Returns the greatest bound for direction 1, and the least for -1. */
  private static Bound tightest(List<Bound> bounds, int direction) {
    Comparator<Bound> byValue =
        (a, b) -> direction * Integer.signum(TimeBounds.compare(a.value(), b.value()));
    return Collections.max(bounds, byValue.thenComparing(Bound::exclusive));
  }

  private static String from(Bound bound) {
    return worded(bound.exclusive() ? "greater than" : "at least", bound);
  }

  private static String to(Bound bound) {
    return worded(bound.exclusive() ? "less than" : "at most", bound);
  }

  private static String worded(String relation, Bound bound) {
    return relation + " " + bound.value() + " (" + bound.label() + ")";
  }
}
