package dev.assay.processor.read;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.AnnotationValues;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.AnnotatedConstruct;

/** The annotations that matter to Assay on one element or type, without duplicates. */
final class AnnotationSet {

  static final AnnotationSet NONE = new AnnotationSet(List.of());

  private final List<AnnotationValues> annotations;

  private AnnotationSet(List<AnnotationValues> annotations) {
    this.annotations = annotations;
  }

  static AnnotationSet on(AnnotatedConstruct place) {
    return place.getAnnotationMirrors().isEmpty() ? NONE : distinct(AnnotationReader.read(place));
  }

  /**
   * Merges two sets and drops duplicates, since the compiler copies an annotation to several
   * places.
   */
  AnnotationSet plus(AnnotationSet other) {
    if (other.annotations.isEmpty() || annotations.equals(other.annotations)) {
      return this;
    }
    List<AnnotationValues> both = new ArrayList<>(annotations);
    both.addAll(other.annotations);
    return distinct(both);
  }

  private static AnnotationSet distinct(List<AnnotationValues> annotations) {
    if (annotations.size() < 2) {
      return new AnnotationSet(List.copyOf(annotations));
    }
    Set<String> seen = new HashSet<>();
    return new AnnotationSet(
        annotations.stream().filter(annotation -> seen.add(identity(annotation))).toList());
  }

  /**
   * Returns a key that copies of one annotation share. Type mirrors cannot be compared by equals.
   */
  static String identity(AnnotationValues annotation) {
    return annotation.type() + annotation.values();
  }

  /** Returns the annotations that a function gives in place of each. */
  AnnotationSet flatMap(Function<AnnotationValues, List<AnnotationValues>> replacement) {
    return annotations.isEmpty()
        ? this
        : distinct(annotations.stream().flatMap(each -> replacement.apply(each).stream()).toList());
  }

  AnnotationSet only(Predicate<AnnotationValues> test) {
    return annotations.isEmpty()
        ? this
        : new AnnotationSet(annotations.stream().filter(test).toList());
  }

  List<AnnotationValues> list() {
    return annotations;
  }

  List<AnnotationValues> all(Class<? extends Annotation> type) {
    return only(annotation -> annotation.is(type)).list();
  }

  boolean has(Class<? extends Annotation> type) {
    return !all(type).isEmpty();
  }

  /** Returns the first annotation that has this simple name, in any package. */
  Optional<AnnotationValues> named(String simpleName) {
    return annotations.stream()
        .filter(annotation -> annotation.simpleName().equals(simpleName))
        .findFirst();
  }

  /** Returns an annotation that may be given only once, and reports a repeat. */
  Optional<AnnotationValues> one(Class<? extends Annotation> type, Report report) {
    List<AnnotationValues> all = all(type);
    if (all.size() > 1) {
      report.add(Problem.REPEATED, all.get(1).label());
    }
    return all.stream().findFirst();
  }

  /** Reports unresolved annotations, so that the type is read again in the next round. */
  void reportUnresolved(Report report) {
    for (AnnotationValues annotation : only(AnnotationReader::isUnresolved).list()) {
      report.add(Problem.UNRESOLVED, annotation.text("name"));
    }
  }
}
