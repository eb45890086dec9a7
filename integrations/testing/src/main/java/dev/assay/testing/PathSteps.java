package dev.assay.testing;

import dev.assay.Input;
import dev.assay.Primitives;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a path as users write it into the keys and indexes of the input. */
final class PathSteps {
  private static final Pattern STEP =
      Pattern.compile(
          "\\[([0-9]{1,6})]|\\[(\\*)]|\\[(\"(?:[^\"\\\\]|\\\\.)*+\")]|(?:^|\\.)([^.\\[\\]]++)");

  /** References and unions lead on without taking a step, and may do so for ever. */
  private static final int MAX_HOPS = 12;

  private PathSteps() {}

  static List<Object> resolve(Place root, String path) {
    List<Object> steps = parse(path);
    List<Object> resolved = resolve(root, steps, 0);
    if (resolved != null) {
      return resolved;
    }
    int known = 0;
    while (resolve(root, steps.subList(0, known + 1), 0) != null) {
      known++;
    }
    throw new IllegalArgumentException(
        "%s has no path '%s': there is no '%s'".formatted(root.name(), path, steps.get(known)));
  }

  /** Returns whether a value of this place can have anything under a step. */
  static boolean exists(Place place, Object step) {
    return resolve(place, List.of(step), 0) != null;
  }

  private static List<Object> parse(String path) {
    List<Object> steps = new ArrayList<>();
    Matcher step = STEP.matcher(path).useAnchoringBounds(false);
    for (int at = 0; at < path.length(); at = step.end()) {
      if (!step.region(at, path.length()).lookingAt()) {
        throw new IllegalArgumentException(
            "'" + path + "' is no path; write such as customer.name, items[0].sku or items[*].sku");
      }
      if (step.group(1) != null) {
        steps.add(Integer.valueOf(step.group(1)));
      } else if (step.group(3) != null) {
        steps.add(Primitives.string().parse(Input.json(step.group(3))).orElseThrow());
      } else {
        steps.add(step.group(2) != null ? Requirements.EVERY : step.group(4));
      }
    }
    return steps;
  }

  private static @Nullable List<Object> resolve(Place place, List<Object> steps, int hops) {
    if (steps.isEmpty() || hops > MAX_HOPS) {
      return steps.isEmpty() ? steps : null;
    }
    for (Generator.Part part : place.generator().parts()) {
      Object step = part.step() == null ? null : part.resolver().apply(steps.get(0));
      List<Object> rest = null;
      if (part.step() == null) {
        rest = resolve(part.place(), steps, hops + 1);
      } else if (step != null) {
        rest = resolve(part.place(), steps.subList(1, steps.size()), 0);
      }
      if (rest != null) {
        return Stream.concat(Stream.ofNullable(step), rest.stream()).toList();
      }
    }
    return null;
  }
}
