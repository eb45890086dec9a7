package dev.assay.schema;

import static dev.assay.schema.Keywords.list;

import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which uses of a type can share a definition, and what to call it. */
final class Definitions {
  private Definitions() {}

  /**
   * Returns a value that is equal for descriptors of the same type with the same type arguments.
   * Each reference to another parser is a list within it.
   */
  static List<Object> identity(Descriptor value, List<Descriptor> enclosing) {
    Class<?> type = value.declaredType();
    List<Object> identity = list(type);
    if (!enclosing.contains(value)) {
      List<Descriptor> path = new ArrayList<>(enclosing);
      path.add(value);
      addParts(type == null ? value : value.arguments(), identity, path);
    }
    return identity;
  }

  private static void addParts(
      @Nullable Object part, List<Object> identity, List<Descriptor> path) {
    if (part instanceof Descriptor value) {
      identity.add(value.notes());
      identity.add(
          value.isCoerced()
              + " "
              + value.isOneOrMany()
              + value.holdsIssues()
              + value.isNullable()
              + " "
              + value.nullTexts());
      addParts(ScalarKeywords.coercedTypes(value), identity, path);
      addParts(ShapeKeywords.of(value), identity, path);
      if (value.kind() == Descriptor.Kind.REFERENCE) {
        identity.add(identity(value.target(), path));
      }
    } else if (part instanceof Member member) {
      addParts(List.of(member.keys(), member.value()), identity, path);
    } else if (part instanceof Map<?, ?> keywords) {
      addParts(
          List.of(List.copyOf(keywords.keySet()), new ArrayList<>(keywords.values())),
          identity,
          path);
    } else if (part instanceof List<?> items) {
      for (Object item : items) {
        addParts(item, identity, path);
      }
    } else {
      identity.add(part);
    }
  }

  /** Returns how deeply the type arguments in an identity are nested. */
  static int depth(List<?> identity) {
    int depth = 0;
    for (Object part : identity) {
      depth = Math.max(depth, part instanceof List<?> inner ? depth(inner) + 1 : 0);
    }
    return depth;
  }

  /** Returns such as {@code Page_Item} or {@code Page_string}. */
  static String label(Descriptor value) {
    Class<?> type = value.declaredType();
    if (type == null) {
      return ShapeKeywords.of(value).get("type") instanceof String name ? name : "value";
    }
    String label = type.getSimpleName();
    for (Descriptor argument : value.arguments()) {
      label += "_" + label(argument.target());
    }
    return label;
  }

  /** Returns the label; or if that is taken, the label with its outer class or with a number. */
  static String freeName(Class<?> type, String label, Set<String> taken) {
    Class<?> outer = type.getEnclosingClass();
    String name =
        outer != null && taken.contains(label) ? outer.getSimpleName() + "." + label : label;
    for (int number = 2; taken.contains(name); number++) {
      name = label + "-" + number;
    }
    return name;
  }
}
