package dev.assay.testing;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the values of one shape, and knows how they can be wrong. */
interface Generator {
  /**
   * A place inside the values.
   *
   * @param step a key or an index that leads to it; null if it reads the same value, as a union's
   *     member does
   * @param resolver gives the step that one written by a user means, or null if it means another
   * @param requirements what the outer value needs to have this part
   */
  record Part(
      @Nullable Object step,
      Function<Object, @Nullable Object> resolver,
      Place place,
      Requirements requirements) {
    static Part same(Place place, Requirements requirements) {
      return new Part(null, written -> null, place, requirements);
    }

    /** The part under a step, which users may write as any of the names. */
    static Part named(Object step, List<?> names, Place place) {
      return new Part(
          step, written -> names.contains(written) ? step : null, place, Requirements.PRESENT);
    }

    /** The part under every step of a type: {@code Integer} for items, {@code String} for keys. */
    static Part every(Class<?> stepType, Place place) {
      return new Part(
          Requirements.EVERY,
          written ->
              stepType.isInstance(written) || written.equals(Requirements.EVERY) ? written : null,
          place,
          Requirements.PRESENT);
    }
  }

  /** Returns a JSON value for the node, by its requirements. The parser has the last word on it. */
  @Nullable Object generate(Draw draw, Node node);

  /** Returns the ways to break the rules of the value itself, but not those of its parts. */
  List<Fault> faults();

  default List<Part> parts() {
    return List.of();
  }

  /** Returns whether some value needs no more than so many levels of other types. */
  default boolean endsWithin(int levels) {
    return true;
  }

  /** Returns a value that the user gave as the input spells it, or else unchanged. */
  default Object toInput(Object given) {
    return given;
  }

  /** Returns the user's rules that judge the value, besides those of its place. */
  default List<Constraints.UserRule> userRules(Node node) {
    return List.of();
  }
}
