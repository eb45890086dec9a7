package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;

/**
 * A call of the application's Jakarta Validation provider, which stands in for a check's method.
 *
 * @param name the component or the getter's property; empty for the record
 * @param cascade whether the objects in the value are validated too, as {@code @Valid} asks
 * @param secret whether the provider's messages must not repeat the value
 */
public record ProviderCheck(Target target, String name, boolean cascade, boolean secret) {
  /** The class in {@code assay-validation} that is called. */
  public static final ClassName CLASS = ClassName.get("dev.assay.validation", "ProviderChecks");

  /** What the constraints are written on. */
  public enum Target {
    COMPONENT,
    GETTER,
    RECORD
  }
}
