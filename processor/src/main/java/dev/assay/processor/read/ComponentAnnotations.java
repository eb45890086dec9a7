package dev.assay.processor.read;

import com.palantir.javapoet.TypeName;
import dev.assay.annotations.Default;
import dev.assay.annotations.Derive;
import dev.assay.annotations.ExactlyOne;
import dev.assay.annotations.Required;
import dev.assay.processor.model.AnnotationValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds a component's annotations, which the compiler spreads over several elements. */
final class ComponentAnnotations {
  private ComponentAnnotations() {}

  /**
   * Returns whether an annotation makes sense only on a component. Its {@code @Target} cannot
   * ensure that, because a constraint set can carry it anywhere.
   */
  static boolean isOnlyForComponents(AnnotationValues annotation) {
    return annotation.is(Default.class) || annotation.is(Required.class);
  }

  static boolean isOnlyForRecords(AnnotationValues annotation) {
    return annotation.is(Derive.class) || annotation.is(ExactlyOne.class);
  }

  static VariableElement field(TypeElement record, RecordComponentElement component) {
    for (Element member : record.getEnclosedElements()) {
      if (member.getKind() == ElementKind.FIELD
          && member.getSimpleName().equals(component.getSimpleName())) {
        return (VariableElement) member;
      }
    }
    throw new IllegalArgumentException(record + " has no field for " + component);
  }

  static boolean isAccessor(TypeElement record, ExecutableElement method) {
    return method.getParameters().isEmpty()
        && record.getRecordComponents().stream()
            .anyMatch(component -> component.getSimpleName().equals(method.getSimpleName()));
  }

  static boolean isCanonical(TypeElement record, ExecutableElement constructor) {
    if (constructor.getKind() != ElementKind.CONSTRUCTOR) {
      return false;
    }
    // Every record has the canonical constructor, so types need comparing only if it has others.
    return ElementFilter.constructorsIn(record.getEnclosedElements()).size() == 1
        || typeNames(constructor.getParameters()).equals(typeNames(record.getRecordComponents()));
  }

  private static List<TypeName> typeNames(List<? extends Element> elements) {
    return elements.stream().map(element -> Mirrors.typeName(element.asType())).toList();
  }

  /** Returns the annotations on the declarations of each component; not those on its type. */
  static List<AnnotationSet> of(TypeElement record) {
    Map<String, AnnotationSet> accessors = new HashMap<>();
    for (ExecutableElement method : ElementFilter.methodsIn(record.getEnclosedElements())) {
      if (method.getParameters().isEmpty()) {
        accessors.put(method.getSimpleName().toString(), withType(method, method.getReturnType()));
      }
    }
    Optional<ExecutableElement> canonical =
        ElementFilter.constructorsIn(record.getEnclosedElements()).stream()
            .filter(constructor -> isCanonical(record, constructor))
            .findFirst();
    List<AnnotationSet> all = new ArrayList<>();
    for (RecordComponentElement component : record.getRecordComponents()) {
      AnnotationSet annotations =
          AnnotationSet.on(component)
              .plus(AnnotationSet.on(field(record, component)))
              .plus(
                  accessors.getOrDefault(component.getSimpleName().toString(), AnnotationSet.NONE));
      if (canonical.isPresent() && all.size() < canonical.get().getParameters().size()) {
        VariableElement parameter = canonical.get().getParameters().get(all.size());
        annotations = annotations.plus(withType(parameter, parameter.asType()));
      }
      all.add(annotations);
    }
    return all;
  }

  /** An accessor or a parameter that is written out may have constraints of its own. */
  private static AnnotationSet withType(Element element, TypeMirror type) {
    return AnnotationSet.on(element).plus(AnnotationSet.on(type).only(AnnotationValues::isAssays));
  }
}
