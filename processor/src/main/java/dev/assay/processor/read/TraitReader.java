package dev.assay.processor.read;

import dev.assay.annotations.Coerce;
import dev.assay.annotations.Description;
import dev.assay.annotations.Example;
import dev.assay.annotations.IssueMessage;
import dev.assay.annotations.Meta;
import dev.assay.annotations.NullIf;
import dev.assay.annotations.Refine;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Transform;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.constraint.Constraints;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.Traits;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads {@link Traits}. */
final class TraitReader {
  private TraitReader() {}

  static boolean isTrait(AnnotationValues annotation) {
    return Stream.of(
            Coerce.class,
            Secret.class,
            IssueMessage.class,
            NullIf.class,
            Description.class,
            Example.class,
            Meta.class)
        .anyMatch(annotation::is);
  }

  static Traits read(AnnotationSet annotations, @Nullable String javadoc, Report report) {

    return new Traits(
        annotations.has(Coerce.class),
        annotations.has(Secret.class),
        nearest(annotations.all(IssueMessage.class)).orElse(null),
        null,
        texts(annotations.all(NullIf.class)),
        description(annotations, javadoc),
        examples(annotations),
        meta(annotations, report));
  }

  /**
   * A {@code @Description} that is written directly wins. Otherwise the descriptions from
   * constraint sets are appended to the author's own.
   */
  private static @Nullable String description(AnnotationSet annotations, @Nullable String javadoc) {
    List<AnnotationValues> all = annotations.all(Description.class);
    if (all.stream().anyMatch(annotation -> annotation.bundle() == null)) {
      return nearest(all).orElseThrow();
    }
    String own =
        JacksonAnnotations.description(annotations)
            .or(() -> SpringAnnotations.description(annotations))
            .orElse(javadoc);
    return all.isEmpty()
        ? own
        : Stream.concat(
                Stream.ofNullable(own), all.stream().map(annotation -> annotation.text("value")))
            .distinct()
            .collect(Collectors.joining(" "));
  }

  /**
   * Leaves out the examples of a constraint set with a {@code @Refine} when other constraints stand
   * beside it. The set cannot know of those, so its examples might break them.
   */
  private static List<String> examples(AnnotationSet annotations) {
    List<AnnotationValues> rules =
        annotations
            .only(
                each ->
                    each.is(Refine.class)
                        || (Constraints.knows(each.type()) && !Presence.isNullness(each)))
            .list();
    return texts(
        annotations.all(Example.class).stream()
            .filter(
                example -> {
                  String set = example.bundle();
                  return set == null
                      || rules.stream().allMatch(rule -> set.equals(rule.bundle()))
                      || rules.stream()
                          .noneMatch(rule -> rule.is(Refine.class) && set.equals(rule.bundle()));
                })
            .toList());
  }

  /**
   * If two constraint sets give the same key, the first wins. It is not an error, since their user
   * can change neither.
   */
  private static Map<String, Object> meta(AnnotationSet annotations, Report report) {
    Map<String, AnnotationValues> first = new LinkedHashMap<>();
    for (AnnotationValues annotation : annotations.all(Meta.class)) {
      AnnotationValues earlier = first.putIfAbsent(annotation.text("key"), annotation);
      if (earlier != null && (earlier.bundle() == null || annotation.bundle() == null)) {
        report.add(Problem.REPEATED, "@Meta(key = \"" + annotation.text("key") + "\")");
      }
    }
    Map<String, Object> meta = new LinkedHashMap<>();
    first.forEach((key, annotation) -> meta.put(key, annotation.get("value", Object.class)));
    return Collections.unmodifiableMap(meta);
  }

  /** An annotation that is written directly wins over one from a constraint set. */
  private static Optional<String> nearest(List<AnnotationValues> annotations) {
    return annotations.stream()
        .min(Comparator.comparing(annotation -> annotation.bundle() != null))
        .map(annotation -> annotation.text("value"));
  }

  private static List<String> texts(List<AnnotationValues> annotations) {
    return annotations.stream()
        .flatMap(annotation -> annotation.list("value", String.class).stream())
        .toList();
  }

  /** Reads a type's traits, and reports annotations that belong on a value. */
  static Traits ofType(TypeElement type, ReadContext context) {
    AnnotationSet annotations = AnnotationSet.on(type);
    annotations.reportUnresolved(context.report());
    for (AnnotationValues annotation : annotations.list()) {
      if (ForeignAnnotations.isForeign(annotation)) {
        ForeignAnnotations.checkOnType(annotation, type, context);
      } else if (Constraints.knows(annotation.type())
          || annotation.is(Transform.class)
          || annotation.is(NullIf.class)
          || (type.getKind() != ElementKind.RECORD
              && ComponentAnnotations.isOnlyForRecords(annotation))
          || (type.getKind() == ElementKind.ENUM && annotation.is(Refine.class))
          || ComponentAnnotations.isOnlyForComponents(annotation)) {
        context
            .report()
            .add(Problem.MISPLACED, annotation.label(), "the type " + type.getSimpleName());
      }
    }
    annotations = annotations.plus(Secrecy.ofUnions(type));
    String comment = context.reader().elements.getDocComment(type);
    return read(
        annotations.only(annotation -> !annotation.is(NullIf.class)),
        new Javadoc(comment).description(),
        context.report());
  }
}
