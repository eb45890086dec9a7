package dev.assay.llm;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** For a provider that lets a type hold itself only through a property that is not required. */
final class RequiredCycles {
  private RequiredCycles() {}

  /** Makes a property optional on each cycle: a list, a map or a nullable, which is then empty. */
  static void open(Root root, List<Field> fields, Dialect dialect) {
    for (Field field : fields) {
      if (field.isRequired() && isOnCycle(field.use)) {
        field.makeOptional();
      }
    }
    for (Field field : fields) {
      if (field.isRequired() && isOnCycle(field.use)) {
        throw refusal(field.label, dialect);
      }
    }
    // A list or a union can also hold itself with no property on the way.
    for (Field field : fields) {
      if (reachesCycle(field.use)) {
        throw refusal(field.label, dialect);
      }
    }
    if (reachesCycle(root.use())) {
      throw refusal(root.name(), dialect);
    }
  }

  private static IllegalArgumentException refusal(String label, Dialect dialect) {
    return dialect.refusal(
        label,
        "has a type that holds itself, which this provider allows only in an optional property",
        "Make a component on that cycle Optional");
  }

  private static boolean isOnCycle(ShapeUse use) {
    return reachable(use).contains(use);
  }

  private static boolean reachesCycle(ShapeUse use) {
    return reachable(use).stream().anyMatch(RequiredCycles::isOnCycle);
  }

  private static Set<ShapeUse> reachable(ShapeUse start) {
    Set<ShapeUse> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<ShapeUse> open = new ArrayDeque<>(start.shape().requiredParts());
    while (!open.isEmpty()) {
      ShapeUse use = open.pop();
      if (seen.add(use)) {
        open.addAll(use.shape().requiredParts());
      }
    }
    return seen;
  }
}
