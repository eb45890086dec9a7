package dev.assay.testing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is settled about a value before it is generated.
 *
 * @param given gives the value itself, or is null
 * @param below the requirements under keys, indexes and {@link #EVERY}
 * @param choices the member that a union must take
 * @param present whether the value must be there, and unless null is given must not be null
 */
record Requirements(
    @Nullable Function<Random, @Nullable Object> given,
    Map<Object, Requirements> below,
    Map<Generator, Integer> choices,
    boolean present) {
  /** The step that stands for all items of a list, or all values of a map. */
  static final Object EVERY = '*';

  static final Requirements FREE = new Requirements(null, Map.of(), Map.of(), false);
  static final Requirements PRESENT = new Requirements(null, Map.of(), Map.of(), true);

  /** Returns the requirements under a key that has a name. */
  Requirements member(Object step) {
    return below.getOrDefault(step, FREE);
  }

  /**
   * Returns the requirements of an item or of a map's value, which includes what is said of all.
   */
  Requirements item(Object step) {
    return member(EVERY).overlaidWith(member(step));
  }

  boolean givesAnything() {
    return given != null || below.values().stream().anyMatch(Requirements::givesAnything);
  }

  Requirements giving(List<Object> path, Function<Random, @Nullable Object> value) {
    Requirements requirements = this;
    for (Object step : path) {
      if (requirements.given != null) {
        throw new IllegalArgumentException(
            "A value that holds '" + step + "' has been given as a whole already");
      }
      requirements = requirements.member(step);
    }
    return overlaidWith(at(path, new Requirements(value, Map.of(), Map.of(), true)));
  }

  /** Returns the requirements that say only this of the value at a path. */
  static Requirements at(List<Object> path, Requirements there) {
    return path.isEmpty()
        ? there
        : new Requirements(
            null, Map.of(path.get(0), at(path.subList(1, path.size()), there)), Map.of(), true);
  }

  /** Returns what both requirements say. Where they differ, the other wins. */
  Requirements overlaidWith(Requirements other) {
    if (!other.present || !present || other.given != null) {
      return other.present ? other : this;
    }
    Map<Object, Requirements> both = new LinkedHashMap<>(below);
    other.below.forEach(
        (step, requirements) -> both.merge(step, requirements, Requirements::overlaidWith));
    Map<Generator, Integer> chosen = new HashMap<>(choices);
    chosen.putAll(other.choices);
    return new Requirements(other.givesAnything() ? null : given, both, chosen, true);
  }
}
