package dev.assay.csv;

import dev.assay.spi.Descriptor;
import dev.assay.spi.Descriptor.Kind;
import dev.assay.spi.Introspection;
import dev.assay.spi.Member;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers what a header needs to know of a descriptor. */
final class Shapes {
  /** A generic type that holds itself has ever new descriptors, so a search needs a limit. */
  private static final int MAX_FOLLOWED = 1000;

  private static final Descriptor TEXT = Descriptor.of(String.class);

  private Shapes() {}

  /**
   * Returns all that a value may be read as, through references and unions. A tagged union is among
   * them, because it has a key of its own.
   */
  static List<Descriptor> alternatives(Descriptor value) {
    Set<Descriptor> found = new LinkedHashSet<>();
    Deque<Descriptor> open = new ArrayDeque<>(List.of(value));
    for (int followed = 0; !open.isEmpty(); ) {
      Descriptor next = open.remove();
      if (next.kind() == Kind.REFERENCE && followed++ < MAX_FOLLOWED) {
        open.add(next.target());
      } else if (found.add(next) && next.kind() == Kind.UNION) {
        next.members().forEach(member -> open.add(member.value()));
      }
    }
    found.removeIf(
        shape ->
            shape.kind() == Kind.REFERENCE
                || (shape.kind() == Kind.UNION && shape.discriminator() == null));
    return List.copyOf(found);
  }

  /** Returns the value under each key that has a name, aliases and flattened keys included. */
  static Map<String, Descriptor> properties(Descriptor shape) {
    Map<String, Descriptor> properties = new LinkedHashMap<>();
    if (shape.discriminator() != null) {
      properties.put(shape.discriminator(), TEXT);
    } else if (shape.kind() == Kind.OBJECT) {
      addProperties(shape, "", shape.rejectsUnknown() || others(shape) != null, properties);
    }
    return properties;
  }

  /** Returns the value under a key, be it one with a name or not; null if the key is not kept. */
  static @Nullable Descriptor property(Descriptor shape, String key) {
    Descriptor named = properties(shape).get(key);
    return named != null || shape.kind() == Kind.SCALAR ? named : others(shape);
  }

  /** An ignored key needs a name only where it would otherwise be rejected or kept. */
  private static void addProperties(
      Descriptor object, String prefix, boolean withIgnored, Map<String, Descriptor> properties) {
    for (Member member : object.members()) {
      if (member.role() == Member.Role.FLATTENED) {
        addProperties(member.value().target(), prefix + member.key(), withIgnored, properties);
      } else if (member.isKeyed()) {
        member.keys().forEach(key -> properties.put(prefix + key, member.value()));
      } else if (member.role() == Member.Role.IGNORED && withIgnored) {
        properties.putIfAbsent(prefix + member.key(), TEXT);
      }
    }
  }

  /** Returns the values under keys that have no name here, if they are kept. */
  static @Nullable Descriptor others(Descriptor shape) {
    return switch (shape.kind()) {
      case MAP -> shape.item();
      case OBJECT ->
          shape.members().stream()
              .filter(member -> member.role() == Member.Role.REST)
              .map(rest -> rest.value().item())
              .findFirst()
              .orElse(null);
      case SCALAR -> shape.type() == Object.class ? shape : null;
      case ENUM, LIST, TUPLE, UNION, REFERENCE -> null;
    };
  }

  /** Returns the item of a list, or each of a tuple. */
  static List<Descriptor> items(Descriptor shape) {
    return switch (shape.kind()) {
      case LIST -> List.of(shape.item());
      case TUPLE -> shape.members().stream().map(Member::value).toList();
      case SCALAR, ENUM, MAP, OBJECT, UNION, REFERENCE -> List.of();
    };
  }

  /** Returns the name of a shape's JSON type. {@code Object} counts as an object. */
  static String jsonType(Descriptor shape) {
    return switch (shape.kind()) {
      case MAP, OBJECT, UNION, REFERENCE -> "object";
      case LIST, TUPLE -> "array";
      case ENUM -> "string";
      case SCALAR -> scalarType(shape);
    };
  }

  /** The Java type is not enough: an int takes a fraction if it is rounded. */
  private static String scalarType(Descriptor scalar) {
    Object type =
        Introspection.jsonSchema(Descriptor.of(scalar.type()).with(scalar::accept)).get("type");
    if (type instanceof List<?> types) {
      // A number that may have a unit is text, as far as a cell goes.
      return types.contains("object") ? "object" : "string";
    }
    return String.valueOf(type);
  }
}
