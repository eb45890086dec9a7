package dev.assay.processor.model;

import com.palantir.javapoet.TypeVariableName;
import dev.assay.annotations.Shape;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/**
 * A record.
 *
 * @param ignoredKeys keys that are dropped even where unknown ones are rejected
 * @param refinements the predicates on the type itself, which run on the finished record
 */
public record RecordModel(
    TypeElement element,
    Names names,
    List<TypeVariableName> variables,
    Traits traits,
    Shape shape,
    boolean rejectsUnknown,
    List<String> ignoredKeys,
    List<ComponentModel> components,
    List<CheckModel> checks,
    List<EitherOr> eitherOrs,
    List<Refinement> refinements)
    implements Declaration {

  /** One {@code @ExactlyOne}, with the components' names in Java. */
  public record EitherOr(List<String> components, String message) {}

  public Optional<ComponentModel> component(String name) {
    return components.stream().filter(component -> component.name().equals(name)).findFirst();
  }
}
