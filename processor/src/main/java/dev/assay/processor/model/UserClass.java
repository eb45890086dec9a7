package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Map;

/**
 * A predicate or a transformer of the user's, and how to create it.
 *
 * @param arguments those of its constructor: strings, boxes, type names for class literals, and the
 *     records declared here
 * @param params the attributes of its constraint set, which its issues carry; they are values of
 *     the same kinds
 * @param message the constraint set's message for its issues, or empty
 */
public record UserClass(
    ClassName type, List<Object> arguments, Map<String, Object> params, String message) {
  /** An argument that the options give at run time. */
  public record FromContext(ClassName type) {}

  /** A constant of an enum that may not be compiled yet. */
  public record EnumConstant(ClassName type, String name) {}

  /** The items of an attribute, as an array, a {@code List} or a {@code Set}. */
  public record Items(TypeName container, List<Object> items) {}

  /** Returns the classes that it takes from the context. */
  public List<ClassName> context() {
    return arguments.stream()
        .filter(FromContext.class::isInstance)
        .map(argument -> ((FromContext) argument).type())
        .toList();
  }

  public boolean needsContext() {
    return !context().isEmpty();
  }
}
