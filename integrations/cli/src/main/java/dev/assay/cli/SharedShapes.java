package dev.assay.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives places with the same keys and types one record. A tree's levels so become one recursive
 * record.
 */
final class SharedShapes {
  private SharedShapes() {}

  static void join(Draft root) {
    Map<Set<String>, List<Draft>> byKeys = new LinkedHashMap<>();
    collect(root, false, byKeys);
    for (List<Draft> alike : byKeys.values()) {
      List<Draft> distinct = new ArrayList<>();
      for (Draft draft : alike) {
        distinct.stream()
            .filter(earlier -> agree(earlier.shared(), draft.shared(), new HashSet<>()))
            .findFirst()
            .ifPresentOrElse(
                earlier -> join(earlier.shared(), draft.shared()), () -> distinct.add(draft));
      }
    }
  }

  /** A union's member is shared only with its whole union, since it implements that. */
  private static void collect(Draft draft, boolean member, Map<Set<String>, List<Draft>> byKeys) {
    if (!member && (draft.kind == Draft.Kind.RECORD || draft.kind == Draft.Kind.UNION)) {
      byKeys
          .computeIfAbsent(
              draft.tagKey != null ? Set.of(draft.tagKey) : Set.copyOf(draft.parts.keySet()),
              keys -> new ArrayList<>())
          .add(draft);
    }
    draft
        .parts
        .values()
        .forEach(part -> collect(part.type(), draft.kind == Draft.Kind.UNION, byKeys));
  }

  private static boolean agree(Draft a, Draft b, Set<List<Draft>> assumed) {
    if (a.equals(b)
        || a.kind == Draft.Kind.UNKNOWN
        || b.kind == Draft.Kind.UNKNOWN
        || !assumed.add(List.of(a, b))) {
      return true;
    }
    return agreeAtTheTop(a, b)
        && a.parts.keySet().stream()
            .filter(b.parts::containsKey)
            .allMatch(key -> agree(part(a, key).type(), part(b, key).type(), assumed));
  }

  private static boolean agreeAtTheTop(Draft a, Draft b) {
    if (a.kind == Draft.Kind.SCALAR && b.kind == Draft.Kind.SCALAR) {
      return Observed.merged(List.of(a.values, b.values)).kind() != null
          && a.values.form() == b.values.form();
    }
    return a.kind == b.kind
        && Objects.equals(a.tagKey, b.tagKey)
        && (a.kind == Draft.Kind.UNION
            ? a.parts.keySet().containsAll(b.parts.keySet())
            : a.parts.keySet().equals(b.parts.keySet()));
  }

  /** Widens the first until it reads what both did, and replaces the second with it. */
  private static void join(Draft a, Draft b) {
    if (a.equals(b)) {
      return;
    }
    if (a.kind == Draft.Kind.UNKNOWN && b.kind != Draft.Kind.UNKNOWN) {
      join(b, a);
      return;
    }
    b.replacedBy = a;
    a.keys.addAll(b.keys);
    a.oneOrMany |= b.oneOrMany;
    if (b.kind == Draft.Kind.UNKNOWN) {
      return;
    }
    if (!agreeAtTheTop(a, b)) {
      // Each agreed with a place that had only null, but they do not agree with each other.
      a.kind = Draft.Kind.MIXED;
    } else if (a.kind == Draft.Kind.SCALAR) {
      a.values.absorb(b.values);
    } else {
      b.parts.forEach(
          (key, theirs) ->
              a.parts.put(
                  key,
                  new Draft.Part(
                      part(a, key).first(), part(a, key).optional() || theirs.optional())));
      b.parts.forEach((key, theirs) -> join(part(a, key).type(), theirs.type()));
    }
  }

  private static Draft.Part part(Draft draft, String key) {
    return Objects.requireNonNull(draft.parts.get(key));
  }
}
