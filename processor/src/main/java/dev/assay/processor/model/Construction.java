package dev.assay.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a record is built from the values that were read. Components go by their names in Java.
 *
 * @param mayThrow false only if that is surely the implicit canonical constructor
 * @param factory the static {@code @JsonCreator} method to call in place of the constructor, or
 *     null
 * @param unchecked how to read each component whose Jakarta constraints are checked after the
 *     constructor, and so are left out here
 * @param replaced those of these components that the constructor may assign
 * @param used the components that the constructor may look at
 * @param recordConstraints the Jakarta constraints on the class and its getters, which run even if
 *     one of a component has failed
 */
public record Construction(
    boolean mayThrow,
    @Nullable String factory,
    Map<String, TypeUse> unchecked,
    Set<String> replaced,
    Set<String> used,
    List<CheckModel> recordConstraints) {
  public static final Construction IMPLICIT =
      new Construction(false, null, Map.of(), Set.of(), Set.of(), List.of());

  /** Returns whether the record is built first and checked afterwards, as in Jakarta Validation. */
  public boolean checksLate() {
    return !unchecked.isEmpty();
  }
}
