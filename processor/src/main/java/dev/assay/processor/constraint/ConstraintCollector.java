package dev.assay.processor.constraint;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Notation;
import dev.assay.processor.pattern.CompiledPattern;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the constraints of one type use: what is to run, and which values can pass. */
final class ConstraintCollector {
  /** An item with the label of the annotation that it came from, for errors. */
  record Labelled<T>(String label, T item) {}

  /** A bound on a value or a size. */
  record Bound(String label, Object value, boolean exclusive) {}

  /** One allowed value, as written and as a rule takes it at build time. */
  record Choice(String text, Object value) {}

  /** A property of a value that two constraints cannot demand differently. */
  enum Property {
    LOWER_CASE,
    TRUTH,
    UUID_VERSION,
    IP_VERSION,
    TRAILING_SLASH,
    MAY_BE_PAST,
    MAY_BE_FUTURE
  }

  final ConstraintTarget target;
  final Report report;
  boolean hasErrors;

  @Nullable Labelled<Notation> notation;
  Checks.@Nullable Offer offer;
  final List<Labelled<Checks.Normalisation>> normalisers = new ArrayList<>();
  final List<Labelled<Checks.Check>> rules = new ArrayList<>();

  final List<Bound> lowerBounds = new ArrayList<>();
  final List<Bound> upperBounds = new ArrayList<>();
  final List<Bound> minSizes = new ArrayList<>();
  final List<Bound> maxSizes = new ArrayList<>();

  /** What a number is a multiple of. */
  final List<Labelled<BigDecimal>> steps = new ArrayList<>();

  /** Patterns that all text matches if it passes, though they may match more. */
  final List<Labelled<String>> patterns = new ArrayList<>();

  final List<Labelled<Choice>> choices = new ArrayList<>();

  final Map<Property, Labelled<Object>> demands = new EnumMap<>(Property.class);

  private final Map<String, CompiledPattern> compiled;

  /** {@code compiled} caches patterns, across type uses. */
  ConstraintCollector(
      ConstraintTarget target, Report report, Map<String, CompiledPattern> compiled) {
    this.target = target;
    this.report = report;
    this.compiled = compiled;
  }

  CompiledPattern compile(String regex) {
    return compiled.computeIfAbsent(regex, CompiledPattern::of);
  }

  void error(Problem problem, Object... arguments) {
    report.add(problem, arguments);
    hasErrors = true;
  }

  Checks toChecks() {
    return new Checks(
        notation == null ? null : notation.item(),
        offer,
        normalisers.stream().map(Labelled::item).toList(),
        rules.stream().map(Labelled::item).toList(),
        minSizes.stream().mapToInt(bound -> (Integer) bound.value()).max().orElse(0),
        maxSizes.stream()
            .mapToInt(bound -> (Integer) bound.value())
            .min()
            .orElse(SizeConstraints.UNBOUNDED));
  }
}
