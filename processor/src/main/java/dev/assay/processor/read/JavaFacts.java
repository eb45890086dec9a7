package dev.assay.processor.read;

import dev.assay.processor.model.TypeInfo;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Finds what generated code must know of a type to call it correctly and without warnings. */
final class JavaFacts {
  private JavaFacts() {}

  /** {@code typeUses} is what the type reads directly. */
  static TypeInfo info(TypeElement type, List<TypeUse> typeUses, ModelReader reader) {
    boolean isPublic =
        withEnclosing(type).allMatch(element -> element.getModifiers().contains(Modifier.PUBLIC));
    boolean usesDeprecated =
        isDeprecated(type)
            || type.getEnclosedElements().stream().anyMatch(JavaFacts::isMarked)
            || typeUses.stream()
                .flatMap(TypeUse::descendants)
                .anyMatch(typeUse -> isDeprecated(typeUse.typeModel(), reader));
    return new TypeInfo(new ElementLocation(type), isPublic, usesDeprecated, Adoptions.of(type));
  }

  private static boolean isDeprecated(TypeModel type, ModelReader reader) {
    if (type instanceof TypeModel.ParseableType nested) {
      return reader.element(nested.name()).filter(JavaFacts::isDeprecated).isPresent();
    }
    return type instanceof TypeModel.EnumType named && named.model().info().usesDeprecated();
  }

  private static boolean isDeprecated(TypeElement type) {
    return withEnclosing(type).anyMatch(JavaFacts::isMarked);
  }

  /** An element that suppresses deprecation warnings is taken to use something deprecated. */
  private static boolean isMarked(Element element) {
    if (element.getAnnotationMirrors().isEmpty()) {
      return false;
    }
    SuppressWarnings hidden = element.getAnnotation(SuppressWarnings.class);
    return element.getAnnotation(Deprecated.class) != null
        || (hidden != null
            && !Collections.disjoint(List.of(hidden.value()), List.of("deprecation", "removal")));
  }

  private static Stream<Element> withEnclosing(Element element) {
    return Stream.iterate(
        element, e -> e != null && !(e instanceof PackageElement), Element::getEnclosingElement);
  }

  /**
   * Returns false only if a record surely has the implicit constructor. Lombok may add null checks
   * after this processor has run.
   */
  static boolean constructorMayThrow(TypeElement record, ModelReader reader) {
    boolean declared =
        Mirrors.isEclipse(reader.elements)
            ? EclipseSourceText.mayDeclareConstructor(record)
            : ElementFilter.constructorsIn(record.getEnclosedElements()).stream()
                .anyMatch(
                    constructor ->
                        reader.elements.getOrigin(constructor) == Elements.Origin.EXPLICIT);
    return declared
        || usesLombok(record)
        || ElementFilter.fieldsIn(record.getEnclosedElements()).stream()
            .anyMatch(field -> usesLombok(field) || usesLombok(field.asType()));
  }

  private static boolean usesLombok(AnnotatedConstruct place) {
    return place.getAnnotationMirrors().stream()
        .anyMatch(mirror -> Mirrors.nameOf(mirror.getAnnotationType()).startsWith("lombok."));
  }
}
