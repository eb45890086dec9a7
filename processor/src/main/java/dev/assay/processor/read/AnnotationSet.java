package dev.assay.processor.read;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.AnnotationValues;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.AnnotatedConstruct;

/**
 * The annotations that matter to Assay on one element or type, without duplicates. It is asked many
 * times for each component, mostly before the JIT compiler has run, so it uses loops and no
 * streams.
 */
final class AnnotationSet {

  static final AnnotationSet NONE = new AnnotationSet(List.of());

  private final List<AnnotationValues> annotations;

  private AnnotationSet(List<AnnotationValues> annotations) {
    this.annotations = List.copyOf(annotations);
  }

  static AnnotationSet on(AnnotatedConstruct place) {
    return place.getAnnotationMirrors().isEmpty() ? NONE : distinct(AnnotationReader.read(place));
  }

  /**
   * Merges two sets and drops duplicates, since the compiler copies an annotation to several
   * places.
   */
  AnnotationSet plus(AnnotationSet other) {
    if (other.annotations.isEmpty()) {
      return this;
    }
    List<AnnotationValues> both = new ArrayList<>(annotations);
    both.addAll(other.annotations);
    return distinct(both);
  }

  private static AnnotationSet distinct(List<AnnotationValues> annotations) {
    List<AnnotationValues> kept = new ArrayList<>();
    for (AnnotationValues annotation : annotations) {
      if (!containsCopy(kept, annotation)) {
        kept.add(annotation);
      }
    }
    return new AnnotationSet(kept);
  }

  private static boolean containsCopy(List<AnnotationValues> annotations, AnnotationValues wanted) {
    for (AnnotationValues other : annotations) {
      if (other.type().equals(wanted.type())
          && (other.values().equals(wanted.values()) || identity(other).equals(identity(wanted)))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns a key that copies of one annotation share. Type mirrors cannot be compared by equals.
   */
  static String identity(AnnotationValues annotation) {
    return annotation.type() + annotation.values();
  }

  /** Returns the annotations that a function gives in place of each. */
  AnnotationSet flatMap(Function<AnnotationValues, List<AnnotationValues>> replacement) {
    List<AnnotationValues> replaced = new ArrayList<>();
    for (AnnotationValues annotation : annotations) {
      replaced.addAll(replacement.apply(annotation));
    }
    return distinct(replaced);
  }

  AnnotationSet only(Predicate<AnnotationValues> test) {
    List<AnnotationValues> kept = new ArrayList<>();
    for (AnnotationValues annotation : annotations) {
      if (test.test(annotation)) {
        kept.add(annotation);
      }
    }
    return kept.size() == annotations.size() ? this : new AnnotationSet(kept);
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
    return only(annotation -> annotation.simpleName().equals(simpleName)).first();
  }

  /** Returns an annotation that may be given only once, and reports a repeat. */
  Optional<AnnotationValues> one(Class<? extends Annotation> type, Report report) {
    AnnotationSet all = only(annotation -> annotation.is(type));
    if (all.annotations.size() > 1) {
      report.add(Problem.REPEATED, all.annotations.get(1).label());
    }
    return all.first();
  }

  Optional<AnnotationValues> first() {
    return annotations.isEmpty() ? Optional.empty() : Optional.of(annotations.get(0));
  }

  /** Reports unresolved annotations, so that the type is read again in the next round. */
  void reportUnresolved(Report report) {
    for (AnnotationValues annotation : only(AnnotationReader::isUnresolved).list()) {
      report.add(Problem.UNRESOLVED, annotation.text("name"));
    }
  }
}
