package dev.assay.processor.constraint;

import com.palantir.javapoet.TypeName;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.pattern.CompiledPattern;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the annotations on one type use into checks. */
public final class Constraints {
  /** In the order in which normalisers and rules run, whatever the order of writing. */
  private static final List<ConstraintDefinition> DEFINITIONS =
      Stream.of(
              List.of(TextConstraints.TRIM),
              SizeConstraints.ALL,
              BoundConstraints.ALL,
              PrecisionConstraints.ALL,
              TimeConstraints.ALL,
              UnitConstraints.ALL,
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
      DEFINITIONS.stream()
          .map(ConstraintDefinition::annotation)
          .collect(Collectors.toUnmodifiableSet());

  /** A constraint set or a built-in constraint brings the same pattern to many components. */
  private final Map<String, CompiledPattern> patterns = new HashMap<>();

  /** Returns the message of a Jakarta constraint that refuses null, unless it is the default. */
  public static Optional<String> messageWhenAbsent(AnnotationValues annotation) {
    return JakartaMessages.whenAbsent(annotation);
  }

  /**
   * Returns whether the message of a Jakarta constraint is one that only a provider can fill in.
   */
  public static boolean needsProvider(AnnotationValues annotation) {
    return JakartaMessages.needsProvider(annotation);
  }

  /** Returns whether an annotation is a constraint, a normaliser or a way to read a scalar. */
  public static boolean knows(String annotation) {
    return KNOWN.contains(annotation);
  }

  /**
   * Reports what does not apply or cannot hold, and returns the rest.
   *
   * @param annotations annotations that this class {@link #knows}
   * @param typeModel what is inside any {@code Optional}, {@code Patch} or transformer
   * @param type the declared type, for errors
   */
  public Checks resolve(
      List<AnnotationValues> annotations, TypeModel typeModel, TypeName type, Report report) {
    if (annotations.isEmpty()) {
      return Checks.NONE;
    }
    ConstraintCollector collector =
        new ConstraintCollector(new ConstraintTarget(typeModel, type), report, patterns);
    for (ConstraintDefinition definition : DEFINITIONS) {
      // Two constraint sets may hold the same constraint, which must give only one issue.
      Set<Map<String, Object>> seen = new HashSet<>();
      for (AnnotationValues annotation : annotations) {
        if (annotation.type().equals(definition.annotation()) && seen.add(annotation.values())) {
          apply(definition, new ConstraintUse(annotation, collector));
        }
      }
    }
    Contradictions.check(collector);
    return collector.toChecks();
  }

  private static void apply(ConstraintDefinition definition, ConstraintUse use) {
    ConstraintTarget target = use.target();
    List<ValueKind> kinds = definition.kinds();
    if (kinds.contains(target.kind())) {
      definition.handler().accept(use);
    } else if (target.typeModel() instanceof TypeModel.ParseableType) {
      use.error(Problem.MEANT_FOR_COMPONENT, ValueKind.describe(kinds), target.name());
    } else if (target.typeModel().children().stream()
        .anyMatch(item -> kinds.contains(ValueKind.of(item.typeModel())))) {
      use.error(
          Problem.MEANT_FOR_ITEMS,
          ValueKind.describe(kinds),
          target.name(),
          use.annotation().simpleName());
    } else {
      String bound = otherBound(use.annotation().simpleName(), target.kind());
      if (bound.isEmpty()) {
        use.error(Problem.WRONG_TYPE, ValueKind.describe(kinds), target.name());
      } else {
        use.error(Problem.OTHER_BOUND, ValueKind.describe(kinds), target.name(), bound);
      }
    }
  }

  /** Other libraries have one "min" for values and sizes, so these three are often mixed up. */
  private static String otherBound(String annotation, ValueKind kind) {
    if (!Set.of("Min", "Max", "Size").contains(annotation)) {
      return "";
    }
    return switch (kind) {
      case TEXT, SEQUENCE, MAP, BYTES -> "its size, use @Size";
      case NUMBER -> "its value, use @Min and @Max";
      case DATE_OR_TIME, DURATION -> "its value, use @Range";
      default -> "";
    };
  }
}
