package dev.assay.settings;

import dev.assay.spi.Descriptor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what must be masked. */
final class Secrets {
  /**
   * A generic record that holds itself has ever new descriptors. Past this, a secret is assumed.
   */
  private static final int MAX_SEARCHED = 10_000;

  private Secrets() {}

  /** Returns whether any of these, or anything inside them, is secret. */
  static boolean within(List<Descriptor> descriptors) {
    Set<Descriptor> seen = new HashSet<>();
    Deque<Descriptor> open = new ArrayDeque<>(descriptors);
    while (!open.isEmpty()) {
      Descriptor next = open.remove();
      if (next.isSecret() || seen.size() > MAX_SEARCHED) {
        return true;
      }
      if (seen.add(next)) {
        partsOf(next).forEach(open::add);
      }
    }
    return false;
  }

  private static Stream<Descriptor> partsOf(Descriptor value) {
    return switch (value.kind()) {
      case SCALAR, ENUM -> Stream.ofNullable(value.jsonContent());
      case LIST -> Stream.of(value.item());
      case MAP -> Stream.of(value.key(), value.item());
      case OBJECT, TUPLE, UNION -> value.members().stream().map(member -> member.value());
      case REFERENCE -> Stream.of(value.target());
    };
  }

  /** Adds the variables that went into a layer's secrets, whether those win or not. */
  static void collectVariables(Value value, InputShape shape, Set<String> variables) {
    if (value instanceof Value.Section section) {
      section
          .members()
          .forEach((key, member) -> collectVariables(member, shape.under(key), variables));
    } else if (value instanceof Value.Items list) {
      for (int i = 0; i < list.items().size(); i++) {
        collectVariables(list.items().get(i), shape.item(i), variables);
      }
    } else if (value instanceof Value.Text text && shape.holdsSecret()) {
      variables.addAll(text.variables());
    }
  }
}
