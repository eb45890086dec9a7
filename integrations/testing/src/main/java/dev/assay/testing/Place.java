package dev.assay.testing;

import dev.assay.spi.Descriptor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the values of one descriptor. It handles what all shapes share (null, examples and given
 * values), and leaves the rest to the generator for the shape.
 */
final class Place {
  /** No type needs more levels than this for its smallest value. */
  private static final int MAX_LEVELS = 32;

  final Descriptor descriptor;
  private final Places places;
  private final Constraints constraints;
  private final List<?> examples;
  private final Map<Integer, Boolean> ends = new HashMap<>();

  /** Made at its first use, because types recur. */
  private @Nullable Generator generator;

  Place(Descriptor descriptor, Places places) {
    this.descriptor = descriptor;
    this.places = places;
    constraints = Constraints.of(descriptor);
    examples = descriptor.notes().get("examples") instanceof List<?> written ? written : List.of();
  }

  Generator generator() {
    if (generator == null) {
      generator = places.generator(descriptor, constraints);
    }
    return generator;
  }

  @Nullable Object generate(Draw draw, Node node) {
    Requirements requirements = node.requirements;
    Function<Random, @Nullable Object> given = requirements.given();
    if (given != null) {
      return toInput(given.apply(draw.random));
    }
    draw.countValue();
    if (descriptor.isNullable() && !requirements.present() && wantsNull(draw)) {
      return null;
    }
    if (!examples.isEmpty() && wantsExample(draw, requirements)) {
      return draw.any(examples);
    }
    return generator().generate(draw, node);
  }

  private boolean wantsNull(Draw draw) {
    // A retry never gives null, or a rule that refuses every value would go unnoticed.
    return constraints.allowsOnlyNull()
        || draw.isEnding()
        || (draw.mode == Draw.Mode.VARIED && draw.choose(this, 4) == 0);
  }

  private boolean wantsExample(Draw draw, Requirements requirements) {
    if (!requirements.below().isEmpty() || !requirements.choices().isEmpty()) {
      return draw.mode == Draw.Mode.RETRY && !requirements.givesAnything() && draw.oneIn(2);
    }
    return draw.mode == Draw.Mode.PLAIN || draw.oneIn(draw.mode == Draw.Mode.RETRY ? 2 : 8);
  }

  @Nullable Object toInput(@Nullable Object given) {
    Object value = given instanceof Optional<?> optional ? optional.orElse(null) : given;
    return value == null ? null : generator().toInput(value);
  }

  /** Returns the user's rules that judge the node's value. */
  List<Constraints.UserRule> userRules(Node node) {
    return Stream.concat(constraints.userRules.stream(), generator().userRules(node).stream())
        .toList();
  }

  boolean allowsOnlyNull() {
    return constraints.allowsOnlyNull();
  }

  boolean endsWithin(int levels) {
    Boolean known = ends.get(levels);
    if (known == null) {
      known = descriptor.isNullable() || generator().endsWithin(levels);
      ends.put(levels, known);
    }
    return known;
  }

  /** Returns the index of the place whose smallest value that is not null is the least deep. */
  static int shallowest(List<Place> choices) {
    for (int levels = 0; levels <= MAX_LEVELS; levels++) {
      for (int i = 0; i < choices.size(); i++) {
        if (choices.get(i).generator().endsWithin(levels)) {
          return i;
        }
      }
    }
    return 0;
  }

  /** Returns the name of the type, for messages. */
  String name() {
    boolean refers = descriptor.kind() == Descriptor.Kind.REFERENCE;
    Class<?> type = (refers ? descriptor.target() : descriptor).declaredType();
    return type == null ? "the input" : type.getSimpleName();
  }
}
