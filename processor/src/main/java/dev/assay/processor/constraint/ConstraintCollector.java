package dev.assay.processor.constraint;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Checks;
import dev.assay.processor.pattern.CompiledPattern;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the constraints of one slot have said so far: what to run, and what values can pass. */
final class ConstraintCollector {
  /** Something that an annotation says, with the label that errors know it by. */
  record Labelled<T>(String label, T what) {}

  /** A bound on a value or a size. */
  record Bound(String label, Object value, boolean exclusive) {}

  /** One allowed value, as written and as a rule takes it at build time. */
  record Choice(String text, Object value) {}

  final ConstraintTarget target;
  final Report report;
  boolean faulty;

  @Nullable Labelled<Call> reader;
  Checks.@Nullable Offer offer;
  final List<Labelled<Call>> normalisers = new ArrayList<>();
  final List<Labelled<Checks.Check>> rules = new ArrayList<>();
  final List<Map.Entry<String, Object>> keywords = new ArrayList<>();

  final List<Bound> lower = new ArrayList<>();
  final List<Bound> upper = new ArrayList<>();
  final List<Bound> shortest = new ArrayList<>();
  final List<Bound> longest = new ArrayList<>();

  /** What a number is a multiple of. */
  final List<Labelled<BigDecimal>> steps = new ArrayList<>();

  /** Patterns that all text matches if it passes, though they may match more. */
  final List<Labelled<String>> shapes = new ArrayList<>();

  final List<Labelled<Choice>> choices = new ArrayList<>();

  /** The answers to questions that have only one, such as which case the text is in. */
  final Map<String, Labelled<Object>> answers = new HashMap<>();

  private final Map<String, CompiledPattern> patterns;

  /** {@code patterns} holds those that have been compiled, for any slot. */
  ConstraintCollector(
      ConstraintTarget target, Report report, Map<String, CompiledPattern> patterns) {
    this.target = target;
    this.report = report;
    this.patterns = patterns;
  }

  CompiledPattern compile(String regex) {
    return patterns.computeIfAbsent(regex, CompiledPattern::of);
  }

  void error(Problem problem, Object... arguments) {
    report.add(problem, arguments);
    faulty = true;
  }

  Checks toChecks() {
    return new Checks(
        reader == null ? null : reader.what(),
        offer,
        normalisers.stream().map(Labelled::what).toList(),
        rules.stream().map(Labelled::what).toList(),
        schema());
  }

  private Map<String, Object> schema() {
    Map<String, Object> schema = new LinkedHashMap<>();
    List<Object> repeats = new ArrayList<>();
    for (Map.Entry<String, Object> keyword : new LinkedHashSet<>(keywords)) {
      if (holdsOfInput(keyword.getKey())
          && schema.putIfAbsent(keyword.getKey(), keyword.getValue()) != null) {
        repeats.add(Map.ofEntries(keyword));
      }
    }
    if (!repeats.isEmpty()) {
      schema.put("allOf", repeats);
    }
    return schema;
  }

  /** Rules see the normalised value, and a schema sees the input. Trimming only shortens it. */
  private boolean holdsOfInput(String keyword) {
    return reader == null
        && normalisers.stream()
            .allMatch(step -> step.what().method().equals("trim") && keyword.equals("minLength"));
  }
}
