package dev.assay.testing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is settled about a value before it is generated. Any plan but {@link #FREE} asks for a value
 * that is present and not null.
 *
 * @param given gives the value itself, or is null
 * @param below the plans under keys, indexes and {@link #EVERY}
 * @param choices the member that a union must take
 */
record Plan(
    @Nullable Function<Random, @Nullable Object> given,
    Map<Object, Plan> below,
    Map<Generator, Integer> choices,
    boolean present) {
  /** The step that stands for all items of a list, or all values of a map. */
  static final Object EVERY = '*';

  static final Plan FREE = new Plan(null, Map.of(), Map.of(), false);
  static final Plan PRESENT = new Plan(null, Map.of(), Map.of(), true);

  /** Returns the plan under a key that has a name. */
  Plan member(Object step) {
    return below.getOrDefault(step, FREE);
  }

  /** Returns the plan of an item or of a map's value, which includes what is said of all. */
  Plan item(Object step) {
    return member(EVERY).overlaidWith(member(step));
  }

  boolean givesAnything() {
    return given != null || below.values().stream().anyMatch(Plan::givesAnything);
  }

  Plan giving(List<Object> path, Function<Random, @Nullable Object> value) {
    Plan plan = this;
    for (Object step : path) {
      if (plan.given != null) {
        throw new IllegalArgumentException(
            "A value that holds '" + step + "' has been given as a whole already");
      }
      plan = plan.member(step);
    }
    return overlaidWith(at(path, new Plan(value, Map.of(), Map.of(), true)));
  }

  /** Returns the plan that says only this of the value at a path. */
  static Plan at(List<Object> path, Plan there) {
    return path.isEmpty()
        ? there
        : new Plan(
            null, Map.of(path.get(0), at(path.subList(1, path.size()), there)), Map.of(), true);
  }

  /** Returns what both plans say. Where they differ, the other wins. */
  Plan overlaidWith(Plan other) {
    if (!other.present || !present || other.given != null) {
      return other.present ? other : this;
    }
    Map<Object, Plan> both = new LinkedHashMap<>(below);
    other.below.forEach((step, plan) -> both.merge(step, plan, Plan::overlaidWith));
    Map<Generator, Integer> chosen = new HashMap<>(choices);
    chosen.putAll(other.choices);
    return new Plan(other.givesAnything() ? null : given, both, chosen, true);
  }
}
