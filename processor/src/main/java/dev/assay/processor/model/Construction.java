package dev.assay.processor.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a record is built from the values that were read.
 *
 * @param mayThrow false only if that is surely the implicit canonical constructor
 * @param factory the static {@code @JsonCreator} method to call in place of the constructor, or
 *     null
 * @param unchecked how to read each component that the constructor may replace, by its name. Its
 *     Jakarta constraints are left out, since they apply to what the constructor makes of it
 */
public record Construction(
    boolean mayThrow, @Nullable String factory, Map<String, TypeUse> unchecked) {
  public static final Construction IMPLICIT = new Construction(false, null, Map.of());
}
