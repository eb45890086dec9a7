package dev.assay.processor.read;

import dev.assay.annotations.Secret;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;

/** Finds {@code @Secret} from declaration annotations, which class files keep too. */
final class Secrecy {
  private Secrecy() {}

  /** Returns whether a type or one of its components or members is secret. */
  static boolean holdsSecret(TypeElement type) {
    return holdsSecret(type, new HashSet<>());
  }

  private static boolean holdsSecret(TypeElement type, Set<TypeElement> seen) {
    List<? extends RecordComponentElement> components = type.getRecordComponents();
    return seen.add(type)
        && (AnnotationSet.on(type).has(Secret.class)
            || components.stream().anyMatch(part -> AnnotationSet.on(part).has(Secret.class))
            || Stream.concat(
                    components.stream().map(Element::asType),
                    type.getPermittedSubclasses().stream())
                .map(Mirrors::element)
                .anyMatch(part -> part != null && holdsSecret(part, seen)));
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
