package dev.assay.processor.model;

import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * What Jackson's annotations ask of the way in which a record is written.
 *
 * @param first the components that come first, in order, by their keys or their names in Java
 * @param alphabetic whether the others follow by their keys, and not as they are declared
 * @param withNulls the components, by their names in Java, that are written even if they are empty
 */
public record WritingStyle(List<String> first, boolean alphabetic, Set<String> withNulls) {
  public static final WritingStyle PLAIN = new WritingStyle(List.of(), false, Set.of());

  /** Returns components in the order in which they are written. */
  public List<ComponentModel> ordered(List<ComponentModel> components) {
    return components.stream()
        .sorted(
            Comparator.comparingInt(this::rank)
                .thenComparing(component -> alphabetic ? component.key() : ""))
        .toList();
  }

  private int rank(ComponentModel component) {
    int byKey = first.indexOf(component.key());
    int rank = byKey >= 0 ? byKey : first.indexOf(component.name());
    return rank >= 0 ? rank : first.size();
  }
}
