package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import dev.assay.Issue;
import dev.assay.annotations.Naming;
import dev.assay.processor.model.Adoption;
import dev.assay.processor.model.AnnotationValues;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Finds a type's {@link Adoption}. */
final class Adoptions {
  private static final Set<String> NEUTRAL =
      Set.of("Parseable", "Derive", "Description", "Example", "Meta");

  /** The annotations that only check a value, and do not change how it is read. */
  private static final Set<String> RULES =
      Set.of(
          """
          Min Max Range Positive Negative MultipleOf Digits Past Future Size NotEmpty NotBlank Matches \
          StartsWith EndsWith Contains Lowercase Uppercase OneOf Literal Unique Email Url Hostname Uuid \
          Ip Phone Numeric Hex Base64Text JwtText Refine Check Context ExactlyOne IssueMessage\
          """
              .split(" ", -1));

  private Adoptions() {}

  static Adoption of(TypeElement type) {
    Settings settings =
        type.getKind() == ElementKind.ENUM || Mirrors.isGenerated(type) ? null : Settings.of(type);
    if (settings == null
        || !settings.nullable()
        || settings.naming() != Naming.AS_DECLARED
        || settings.rejectsUnknown()
        || Settings.listsTransformers(type)
        || !Set.of("nullable", "encodable", "generatedName")
            .containsAll(settings.annotation().written())) {
      return Adoption.NONE;
    }
    List<TypeMirror> types =
        type.getRecordComponents().stream()
            .flatMap(
                component ->
                    Mirrors.withContainedTypes(
                        ComponentAnnotations.field(type, component).asType()))
            .toList();
    if (types.stream().anyMatch(Adoptions::isAssays)
        || type.getRecordComponents().stream()
            .anyMatch(component -> isUniqueSet(ComponentAnnotations.field(type, component)))) {
      return Adoption.NONE;
    }
    Set<String> own =
        Stream.<Stream<? extends AnnotatedConstruct>>of(
                Stream.of(type), members(type), types.stream())
            .flatMap(Adoptions::ownAnnotations)
            .filter(name -> !NEUTRAL.contains(name))
            .collect(Collectors.toSet());
    return own.isEmpty()
        ? Adoption.PLAIN
        : RULES.containsAll(own) ? Adoption.WITH_OWN_RULES : Adoption.NONE;
  }

  /**
   * Returns whether a type is one of the runtime's, or an enum whose names Assay's annotations set.
   */
  private static boolean isAssays(TypeMirror type) {
    TypeElement element = Mirrors.element(type);
    return element != null
        && (ClassName.get(element).packageName().equals(Issue.class.getPackageName())
            || (element.getKind() == ElementKind.ENUM
                && ownAnnotations(Stream.concat(Stream.of(element), members(element)))
                    .findAny()
                    .isPresent()));
  }

  /** A mapper drops the repeats in a set, so only Assay's own reading can refuse them. */
  private static boolean isUniqueSet(Element field) {
    List<TypeMirror> types = Mirrors.withContainedTypes(field.asType()).toList();
    return types.stream().anyMatch(type -> Mirrors.nameOf(type).matches("java\\.util\\.\\w*Set"))
        && ownAnnotations(Stream.concat(Stream.of(field), types.stream()))
            .anyMatch("Unique"::equals);
  }

  private static Stream<? extends Element> members(TypeElement type) {
    return type.getEnclosedElements().stream().filter(member -> !(member instanceof TypeElement));
  }

  private static Stream<String> ownAnnotations(Stream<? extends AnnotatedConstruct> places) {
    return places
        .flatMap(place -> AnnotationSet.on(place).list().stream())
        .filter(AnnotationValues::isAssays)
        .map(AnnotationValues::simpleName);
  }
}
