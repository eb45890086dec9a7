package dev.assay.cli;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The objects at one place, grouped by the values of the keys that might be a union's tag. Which
 * key is the tag shows only after the last sample, and this keeps the choice open in bounded
 * memory.
 */
final class ObjectGroups {
  private static final int MAX_GROUPS = 256;
  private static final int MAX_CANDIDATES = 32;

  /** The keys under which every object had a label. */
  private final Set<String> candidates = new LinkedHashSet<>();

  private Map<Map<String, String>, ObjectGroup> groups = new LinkedHashMap<>();

  void add(Map<?, ?> object) {
    Map<String, String> labels = new LinkedHashMap<>();
    for (Object key : groups.isEmpty() ? object.keySet() : candidates) {
      boolean room =
          !groups.isEmpty()
              || labels.size() < MAX_CANDIDATES
              || Unions.isUsualTagKey(key.toString());
      if (room
          && object.get(key) instanceof String text
          && Words.isLabel(text)
          && Words.isLabel(key.toString())) {
        labels.put(key.toString(), text);
      }
    }
    groupFor(labels).add(object);
  }

  void absorb(ObjectGroups other) {
    other.groups.forEach((labels, group) -> groupFor(new LinkedHashMap<>(labels)).absorb(group));
  }

  private ObjectGroup groupFor(Map<String, String> labels) {
    if (groups.isEmpty()) {
      candidates.addAll(labels.keySet());
    } else if (candidates.retainAll(labels.keySet())) {
      groups = groupedBy(candidates);
    }
    while (groups.size() > MAX_GROUPS) {
      candidates.remove(
          Collections.max(
              candidates,
              Comparator.comparing((String key) -> !Unions.isUsualTagKey(key))
                  .thenComparingLong(this::distinctValues)));
      groups = groupedBy(candidates);
    }
    labels.keySet().retainAll(candidates);
    return groups.computeIfAbsent(labels, unused -> new ObjectGroup());
  }

  private long distinctValues(String key) {
    return groups.keySet().stream().map(labels -> labels.get(key)).distinct().count();
  }

  private Map<Map<String, String>, ObjectGroup> groupedBy(Set<String> keys) {
    Map<Map<String, String>, ObjectGroup> coarser = new LinkedHashMap<>();
    groups.forEach(
        (labels, group) -> {
          Map<String, String> kept = new LinkedHashMap<>(labels);
          kept.keySet().retainAll(keys);
          coarser.computeIfAbsent(kept, unused -> new ObjectGroup()).absorb(group);
        });
    return coarser;
  }

  /** Returns the keys that had more than one label. */
  List<String> candidates() {
    return candidates.stream().filter(key -> distinctValues(key) > 1).toList();
  }

  /** Returns the labels under a key; none unless every object had one. */
  Set<String> labelsOf(String key) {
    return groups.keySet().stream()
        .map(labels -> labels.get(key))
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }

  /** Returns a copy of the objects for each value of a candidate, without that key. */
  Map<String, ObjectGroup> byValueOf(String key) {
    Map<String, ObjectGroup> byValue = new LinkedHashMap<>();
    groupedBy(Set.of(key))
        .forEach((labels, group) -> byValue.put(Objects.requireNonNull(labels.get(key)), group));
    byValue.values().forEach(group -> group.fields.remove(key));
    return byValue;
  }

  /** Returns all the objects as one group, which must not be changed. */
  ObjectGroup all() {
    if (groups.size() == 1) {
      return groups.values().iterator().next();
    }
    ObjectGroup all = new ObjectGroup();
    groups.values().forEach(all::absorb);
    return all;
  }
}
