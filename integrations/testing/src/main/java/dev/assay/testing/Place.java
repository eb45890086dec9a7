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

/** A place for one value. It adds what all shapes share: null, examples and given values. */
final class Place {
  /** No type needs more levels than this for its smallest value. */
  private static final int MAX_LEVELS = 32;

  final Descriptor descriptor;
  private final Places places;
  private final Facts facts;
  private final List<?> examples;
  private final Map<Integer, Boolean> ends = new HashMap<>();

  /** Made at its first use, because types recur. */
  private @Nullable Generator generator;

  Place(Descriptor descriptor, Places places) {
    this.descriptor = descriptor;
    this.places = places;
    facts = Facts.of(descriptor);
    examples = descriptor.notes().get("examples") instanceof List<?> written ? written : List.of();
  }

  Generator generator() {
    if (generator == null) {
      generator = places.generator(descriptor, facts);
    }
    return generator;
  }

  @Nullable Object generate(Draw draw, Node node) {
    Plan plan = node.plan;
    Function<Random, @Nullable Object> given = plan.given();
    if (given != null) {
      return spell(given.apply(draw.random));
    }
    draw.countValue();
    if (descriptor.isNullable() && !plan.present() && wantsNull(draw)) {
      return null;
    }
    if (!examples.isEmpty() && wantsExample(draw, plan)) {
      return draw.any(examples);
    }
    return generator().generate(draw, node);
  }

  private boolean wantsNull(Draw draw) {
    // Null as another try would hide that a rule refuses every value.
    return facts.allowsOnlyNull()
        || draw.isEnding()
        || (draw.mode == Draw.Mode.VARIED && draw.choose(this, 4) == 0);
  }

  private boolean wantsExample(Draw draw, Plan plan) {
    if (!plan.below().isEmpty() || !plan.choices().isEmpty()) {
      return draw.mode == Draw.Mode.RETRY && !plan.givesAnything() && draw.oneIn(2);
    }
    return draw.mode == Draw.Mode.PLAIN || draw.oneIn(draw.mode == Draw.Mode.RETRY ? 2 : 8);
  }

  @Nullable Object spell(@Nullable Object given) {
    Object value = given instanceof Optional<?> optional ? optional.orElse(null) : given;
    return value == null ? null : generator().spell(value);
  }

  /** Returns the user's rules that judge the node's value. */
  List<Facts.UserRule> userRules(Node node) {
    return Stream.concat(facts.userRules.stream(), generator().userRules(node).stream()).toList();
  }

  boolean allowsOnlyNull() {
    return facts.allowsOnlyNull();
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
