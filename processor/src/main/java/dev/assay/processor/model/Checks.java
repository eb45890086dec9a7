package dev.assay.processor.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the built-in constraints of one slot come to.
 *
 * @param reader gives the {@code Scalar} to read with in place of the type's own, or null
 * @param offer what answers a name that is no constant of an enum, or null to list them all
 * @param normalisers in the order to apply; each takes the value before its own arguments, and
 *     returns the value's type
 * @param rules each gives a {@code Rule}, with the user's message if there is one
 * @param schema the JSON Schema keywords that hold for all input that the slot accepts: maps,
 *     lists, strings, numbers and booleans. Keywords that repeat are under {@code allOf}
 */
public record Checks(
    @Nullable Call reader,
    @Nullable Offer offer,
    List<Call> normalisers,
    List<Check> rules,
    Map<String, Object> schema) {
  public static final Checks NONE = new Checks(null, null, List.of(), List.of(), Map.of());

  /** The names that a constraint leaves of an enum, and its message, which may be empty. */
  public record Offer(List<String> names, String message) {}

  /**
   * One rule.
   *
   * @param label the annotation, such as {@code Min}, for errors and the names of constants
   * @param usesClock whether its verdict changes with time, so that the build cannot give it
   */
  public record Check(String label, Call call, boolean usesClock) {}
}
