package dev.assay.cli;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides whether a key tells the objects at one place apart. */
final class Unions {
  private static final Set<String> TAG_WORDS =
      Set.of(
          "type",
          "kind",
          "typename",
          "event",
          "action",
          "op",
          "object",
          "tag",
          "class",
          "command",
          "method");

  /** Payloads often differ only inside a key such as {@code data}. */
  private static final int COMPARED_DEPTH = 3;

  /**
   * The keys of a group, each with its kind of value: those it always had, and those it ever had.
   */
  private record Keys(Set<String> always, Set<String> ever) {
    boolean needsWhatIsNeverIn(Keys other) {
      return !other.ever.containsAll(always);
    }
  }

  private Unions() {}

  static boolean isUsualTagKey(String key) {
    List<String> words = Words.of(key);
    return !words.isEmpty() && TAG_WORDS.contains(words.get(words.size() - 1));
  }

  /** Returns the key that explains the differences with the fewest values, or null if none does. */
  static @Nullable String tagKey(ObjectGroups objects) {
    return objects.candidates().stream()
        .filter(key -> !Words.namesSecret(key) && tellsApart(key, objects.byValueOf(key)))
        .min(
            Comparator.comparing((String key) -> !isUsualTagKey(key))
                .thenComparingLong(key -> unexplained(objects.byValueOf(key)))
                .thenComparingInt(key -> objects.byValueOf(key).size()))
        .orElse(null);
  }

  private static boolean tellsApart(String key, Map<String, ObjectGroup> groups) {
    if (!Words.areDistinct(groups.keySet())) {
      return false;
    }
    List<Keys> all = groups.values().stream().map(Unions::keysOf).toList();
    // One group having more keys than another is only an optional key, unless that is seen often.
    boolean oneWay = false;
    boolean bothWays = false;
    for (Keys first : all) {
      for (Keys second : all) {
        oneWay |= first.needsWhatIsNeverIn(second);
        bothWays |= first.needsWhatIsNeverIn(second) && second.needsWhatIsNeverIn(first);
      }
    }
    boolean repeats =
        groups.values().stream().mapToLong(group -> group.count).sum() >= 2L * groups.size();
    if (isUsualTagKey(key)) {
      return bothWays || (oneWay && repeats);
    }
    // Any name or identifier tells single samples apart, so another key needs more evidence.
    boolean confirmed =
        repeats
            && groups.values().stream().filter(group -> group.count > 1).count() > 1
            && unexplained(groups) <= groups.size();
    Set<String> shared = new HashSet<>(all.get(0).ever);
    all.forEach(keys -> shared.retainAll(keys.ever));
    boolean names =
        Words.of(key).stream()
            .anyMatch(Set.of("name", "id", "key", "title", "sku", "user")::contains);
    return bothWays && (confirmed || (shared.isEmpty() && !names));
  }

  /** Counts the keys that would still be optional. */
  private static long unexplained(Map<String, ObjectGroup> groups) {
    return groups.values().stream()
        .mapToLong(
            group ->
                group.fields.values().stream().filter(field -> field.count < group.count).count())
        .sum();
  }

  private static Keys keysOf(ObjectGroup group) {
    Keys keys = new Keys(new HashSet<>(), new HashSet<>());
    collect(group, "", true, COMPARED_DEPTH, keys);
    return keys;
  }

  private static void collect(
      ObjectGroup group, String path, boolean always, int depthLeft, Keys keys) {
    group.fields.forEach(
        (key, field) -> {
          boolean certain = always && group.alwaysHas(field);
          String here = path + "/" + key;
          // A null could have been of any kind, and an array of one kind could have been one value.
          boolean open = field.nullable || field.kinds.contains(Observed.Kind.ARRAY);
          for (Observed.Kind kind : open ? EnumSet.allOf(Observed.Kind.class) : field.kinds) {
            keys.ever.add(here + ":" + family(kind));
          }
          keys.ever.add(here);
          Observed.Kind kind = field.kind();
          if (certain) {
            keys.always.add(kind == null || open ? here : here + ":" + family(kind));
          }
          if (kind == Observed.Kind.OBJECT
              && depthLeft > 1
              && !DataKeys.isMap(field.objects.all())) {
            collect(field.objects.all(), here, certain, depthLeft - 1, keys);
          }
        });
  }

  private static Observed.Kind family(Observed.Kind kind) {
    return kind == Observed.Kind.LONG || kind == Observed.Kind.BIG_INTEGER
        ? Observed.Kind.DECIMAL
        : kind;
  }
}
