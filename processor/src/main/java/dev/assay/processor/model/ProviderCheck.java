package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of the application's Jakarta Validation provider, which stands in for a check's method.
 *
 * @param component the component that is checked, or null for the record's class and getters
 * @param names for a component, the constraints that Assay checks itself; for the record, the
 *     properties of the getters to check
 * @param cascade whether the objects in the component are validated too, as {@code @Valid} asks
 * @param secret whether the provider's messages must not repeat the value
 */
public record ProviderCheck(
    @Nullable String component, List<String> names, boolean cascade, boolean secret) {
  /** The class in {@code assay-validation} that is called. */
  public static final ClassName CLASS = ClassName.get("dev.assay.validation", "ProviderChecks");
}
