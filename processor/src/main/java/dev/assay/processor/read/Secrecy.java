package dev.assay.processor.read;

import dev.assay.annotations.Secret;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Finds {@code @Secret} from declaration annotations, which class files keep too. */
final class Secrecy {
  private Secrecy() {}

  /** Returns whether a type, or anything in it at any depth, is secret. */
  static boolean holdsSecret(TypeMirror type) {
    return holdsSecret(type, new HashSet<>());
  }

  private static boolean holdsSecret(TypeMirror type, Set<TypeElement> seen) {
    return Mirrors.withContainedTypes(type)
        .anyMatch(
            part -> {
              TypeElement element = Mirrors.element(part);
              return AnnotationSet.on(part).has(Secret.class)
                  || (element != null && seen.add(element) && declaresSecret(element, seen));
            });
  }

  private static boolean declaresSecret(TypeElement type, Set<TypeElement> seen) {
    return AnnotationSet.on(type).has(Secret.class)
        || type.getRecordComponents().stream()
            .anyMatch(
                part ->
                    AnnotationSet.on(part).has(Secret.class)
                        || holdsSecret(ComponentAnnotations.field(type, part).asType(), seen))
        || type.getPermittedSubclasses().stream().anyMatch(member -> holdsSecret(member, seen));
  }

  /** A member is validated by its own class, so it must know that its union is secret. */
  static AnnotationSet ofUnions(TypeElement member) {
    AnnotationSet found = AnnotationSet.NONE;
    for (TypeElement union : Settings.unionsOf(member)) {
      found =
          found
              .plus(AnnotationSet.on(union).only(annotation -> annotation.is(Secret.class)))
              .plus(ofUnions(union));
    }
    return found;
  }
}
