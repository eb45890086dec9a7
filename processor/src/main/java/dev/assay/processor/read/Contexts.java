package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import dev.assay.Transformer;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.AnnotationValues;
import java.util.Objects;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads {@code @Context}. */
final class Contexts {
  private static final String ANNOTATION = AnnotationValues.ASSAY + "Context";

  private Contexts() {}

  static boolean isContext(AnnotationValues annotation) {
    return annotation.type().equals(ANNOTATION);
  }

  static boolean isMarked(VariableElement parameter) {
    return Mirrors.has(parameter, ANNOTATION);
  }

  /**
   * Looks at the component, its field, its accessor and its constructor parameter, because
   * compilers differ in which of them shows the annotation in a class file.
   */
  static boolean isMarked(RecordComponentElement component) {
    TypeElement record = (TypeElement) Objects.requireNonNull(component.getEnclosingElement());
    int index = record.getRecordComponents().indexOf(component);
    for (Element member : record.getEnclosedElements()) {
      if (member.getSimpleName().contentEquals(component.getSimpleName())
          && Mirrors.has(member, ANNOTATION)) {
        return true;
      }
      if (member instanceof ExecutableElement constructor
          && ComponentAnnotations.isCanonical(record, constructor)
          && index >= 0
          && index < constructor.getParameters().size()
          && isMarked(constructor.getParameters().get(index))) {
        return true;
      }
    }
    return Mirrors.has(component, ANNOTATION);
  }

  /** Returns whether a type is a record that {@code @Refine} or {@code @Transform} can name. */
  static boolean isRuleRecord(TypeElement type) {
    return type.getKind() == ElementKind.RECORD
        && Mirrors.withInterfaces(type).stream()
            .map(parent -> parent.getQualifiedName().toString())
            .anyMatch(
                name ->
                    name.equals(Predicate.class.getName())
                        || name.equals(Transformer.class.getName()));
  }

  /**
   * Returns the class by which a value is looked up, or null after reporting that there is none.
   */
  static @Nullable ClassName classOf(TypeMirror type, String name, ReadContext context) {
    TypeElement element = Mirrors.element(type);
    if (type.getKind() == TypeKind.ERROR) {
      context.report().add(Problem.UNRESOLVED, Mirrors.shortName(type));
    } else if (element == null || !element.getTypeParameters().isEmpty()) {
      context.report().add(Problem.CONTEXT_TYPE, name, Mirrors.shortName(type));
    } else if (context.checkAccessible(element)) {
      return ClassName.get(element);
    }
    return null;
  }
}
