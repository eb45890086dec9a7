package dev.assay.processor.constraint;

import dev.assay.Options;
import dev.assay.engine.ParseContext;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.constraint.ConstraintCollector.Bound;
import dev.assay.processor.constraint.ConstraintCollector.Choice;
import dev.assay.processor.constraint.ConstraintCollector.Labelled;
import dev.assay.processor.model.Checks;
import dev.assay.processor.pattern.CompiledPattern;
import dev.assay.rule.TimeBounds;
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

/** Finds constraints that no value can meet together. It reports only the first. */
final class Contradictions {
  private static final List<Consumer<ConstraintCollector>> CHECKS =
      List.of(Contradictions::bounds, Contradictions::sizes, Contradictions::choices);

  private Contradictions() {}

  static void check(ConstraintCollector collector) {
    for (Consumer<ConstraintCollector> check : CHECKS) {
      if (!collector.hasErrors) {
        check.accept(collector);
      }
    }
  }

  private static void bounds(ConstraintCollector collector) {
    ConstraintTarget target = collector.target;
    List<Bound> lower = new ArrayList<>(collector.lowerBounds);
    List<Bound> upper = new ArrayList<>(collector.upperBounds);
    List<BigDecimal> extremes = target.extremes();
    if (!extremes.isEmpty()) {
      lower.add(new Bound(target.name(), extremes.get(0), false));
      upper.add(new Bound(target.name(), extremes.get(1), false));
    }
    if (lower.isEmpty() || upper.isEmpty()) {
      return;
    }
    Bound low = tightest(lower, 1);
    Bound high = tightest(upper, -1);
    int order = TimeBounds.compare(low.value(), high.value());
    if (order > 0 || (order == 0 && (low.exclusive() || high.exclusive()))) {
      collector.error(Problem.CROSSED_BOUNDS, from(low), to(high));
    } else if (target.kind() == ValueKind.NUMBER) {
      steps(collector, low, high);
    }
  }

  /** Checks that some multiple of all the steps lies within the bounds. */
  private static void steps(ConstraintCollector collector, Bound low, Bound high) {
    List<Labelled<BigDecimal>> steps = new ArrayList<>(collector.steps);
    if (collector.target.isWhole()) {
      steps.add(new Labelled<>(collector.target.name(), BigDecimal.ONE));
    }
    if (steps.isEmpty()) {
      return;
    }
    BigDecimal step =
        steps.stream().map(Labelled::item).reduce(Contradictions::commonMultiple).orElseThrow();
    BigDecimal least = (BigDecimal) low.value();
    BigDecimal first = least.divide(step, 0, RoundingMode.CEILING).multiply(step);
    if (low.exclusive() && first.compareTo(least) == 0) {
      first = first.add(step);
    }
    if (first.compareTo((BigDecimal) high.value()) >= (high.exclusive() ? 0 : 1)) {
      String labels = steps.stream().map(Labelled::label).collect(Collectors.joining(", "));
      String multiple =
          step.compareTo(BigDecimal.ONE) == 0
              ? "whole"
              : "a multiple of " + step.stripTrailingZeros().toPlainString();
      collector.error(Problem.NOTHING_BETWEEN, from(low), to(high), multiple + " (" + labels + ")");
    }
  }

  private static BigDecimal commonMultiple(BigDecimal a, BigDecimal b) {
    int scale = Math.max(a.scale(), b.scale());
    BigInteger x = a.setScale(scale).unscaledValue();
    BigInteger y = b.setScale(scale).unscaledValue();
    return new BigDecimal(x.divide(x.gcd(y)).multiply(y), scale);
  }

  private static void sizes(ConstraintCollector collector) {
    if (collector.target.kind() == ValueKind.CHAR) {
      collector.minSizes.add(new Bound("char", 1, false));
      collector.maxSizes.add(new Bound("char", 1, false));
    }
    Bound low =
        collector.minSizes.isEmpty() ? new Bound("", 0, false) : tightest(collector.minSizes, 1);
    Bound high =
        collector.maxSizes.isEmpty()
            ? new Bound("", SizeConstraints.UNBOUNDED, false)
            : tightest(collector.maxSizes, -1);
    int least = (Integer) low.value();
    int greatest = (Integer) high.value();
    if (least > greatest) {
      collector.error(Problem.CROSSED_SIZES, from(low), to(high));
      return;
    }
    // A lone pattern has nothing to contradict.
    if (Stream.concat(
                    collector.patterns.stream().map(Labelled::label),
                    Stream.of(low.label(), high.label()))
                .filter(label -> !label.isEmpty())
                .distinct()
                .count()
            > 1
        || collector.patterns.size() > 1) {
      patterns(collector, low, high);
    }
  }

  private static void patterns(ConstraintCollector collector, Bound low, Bound high) {
    CompiledPattern all = null;
    Set<String> labels = new LinkedHashSet<>();
    for (Labelled<String> regex : collector.patterns) {
      CompiledPattern pattern = collector.compile(regex.item());
      all = all == null ? pattern : all.and(pattern);
      if (all.matchesNothing()) {
        collector.error(Problem.NO_COMMON_TEXT, regex.label(), String.join(" and ", labels));
        return;
      }
      labels.add(regex.label());
    }
    int least = (Integer) low.value();
    int greatest = (Integer) high.value();
    if (all != null && !all.canHaveLength(least, greatest)) {
      String lengths =
          least == 0
              ? to(high)
              : greatest == SizeConstraints.UNBOUNDED ? from(low) : from(low) + " and " + to(high);
      collector.error(Problem.PATTERN_SIZE, String.join(" and ", labels), lengths);
    }
  }

  private static void choices(ConstraintCollector collector) {
    for (Labelled<Choice> choice : collector.choices) {
      String refuser = refuser(collector, choice);
      if (refuser != null) {
        collector.error(Problem.REFUSED_CHOICE, choice.label(), choice.item().text(), refuser);
        return;
      }
    }
  }

  /** Returns the label of a constraint that would change or refuse an allowed value, or null. */
  private static @Nullable String refuser(ConstraintCollector collector, Labelled<Choice> choice) {
    Object value = choice.item().value();
    for (Labelled<Checks.Normalisation> normaliser : collector.normalisers) {
      if (!normaliser.item().call().invoke().apply(value).equals(value)) {
        return normaliser.label();
      }
    }
    for (Labelled<BigDecimal> step : collector.steps) {
      if (value instanceof BigDecimal number && number.remainder(step.item()).signum() != 0) {
        return step.label();
      }
    }
    for (Labelled<Checks.Check> rule : collector.rules) {
      // One list may narrow another, as a component's own narrows that of its constraint set.
      boolean narrows =
          collector.choices.stream().anyMatch(other -> other.label().equals(rule.label()))
              && collector.choices.stream()
                  .anyMatch(other -> passesAll(collector, other.item().value()));
      if (!narrows && !passes(rule.item(), value)) {
        return rule.label();
      }
    }
    return null;
  }

  private static boolean passesAll(ConstraintCollector collector, Object value) {
    return collector.rules.stream().allMatch(rule -> passes(rule.item(), value));
  }

  private static boolean passes(Checks.Check check, Object value) {
    ParseContext log = new ParseContext(Options.defaults());
    check.call().invoke().check(value, log);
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
