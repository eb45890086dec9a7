package dev.assay.processor.constraint;

import com.palantir.javapoet.TypeName;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.Note;
import dev.assay.processor.pattern.CompiledPattern;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the annotations of one slot into checks. */
public final class Constraints {
  /** In the order in which normalisers and rules run, whatever the order of writing. */
  private static final List<Definition> DEFINITIONS =
      Stream.of(
              List.of(TextConstraints.TRIM),
              SizeConstraints.ALL,
              BoundConstraints.ALL,
              PrecisionConstraints.ALL,
              TimeConstraints.ALL,
              FormatConstraints.ALL,
              UrlConstraint.ALL,
              NetworkConstraints.ALL,
              TextConstraints.ALL,
              PatternConstraint.ALL,
              ChoiceConstraints.ALL,
              JakartaConstraints.ALL)
          .flatMap(List::stream)
          .toList();

  private static final Set<String> KNOWN =
      DEFINITIONS.stream().map(Definition::annotation).collect(Collectors.toUnmodifiableSet());

  /** A bundle or a built-in constraint brings the same pattern to many slots. */
  private final Map<String, CompiledPattern> patterns = new HashMap<>();

  /** Returns the message of a Jakarta constraint that refuses null, unless it is the default. */
  public static Optional<String> messageWhenAbsent(Note note) {
    return JakartaMessages.whenAbsent(note);
  }

  /** Returns whether an annotation is a constraint, a normaliser or a way to read a scalar. */
  public static boolean knows(String annotation) {
    return KNOWN.contains(annotation);
  }

  /**
   * Reports what does not apply or cannot hold, and returns the rest.
   *
   * @param notes annotations that this class {@link #knows}
   * @param form never {@code Maybe}, {@code Patched} or {@code Transformed}
   * @param type the declared type, for errors
   */
  public Checks resolve(List<Note> notes, Form form, TypeName type, Report report) {
    if (notes.isEmpty()) {
      return Checks.NONE;
    }
    Plan plan = new Plan(new Subject(form, type), report, patterns);
    for (Definition definition : DEFINITIONS) {
      // Two bundles may hold the same constraint, which is still one issue.
      Set<Map<String, Object>> seen = new HashSet<>();
      for (Note note : notes) {
        if (note.type().equals(definition.annotation()) && seen.add(note.values())) {
          apply(definition, new Use(note, plan));
        }
      }
    }
    Contradictions.check(plan);
    return plan.toChecks();
  }

  private static void apply(Definition definition, Use use) {
    Subject subject = use.subject();
    List<Kind> kinds = definition.kinds();
    if (kinds.contains(subject.kind())) {
      definition.meaning().accept(use);
    } else if (subject.form() instanceof Form.Nested) {
      use.error(Problem.MEANT_FOR_COMPONENT, Kind.describe(kinds), subject.name());
    } else if (subject.form().children().stream()
        .anyMatch(item -> kinds.contains(Kind.of(item.form())))) {
      use.error(
          Problem.MEANT_FOR_ITEMS, Kind.describe(kinds), subject.name(), use.note().simpleName());
    } else {
      use.error(Problem.WRONG_TYPE, Kind.describe(kinds), subject.name());
    }
  }
}
