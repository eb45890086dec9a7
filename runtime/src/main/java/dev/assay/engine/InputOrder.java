package dev.assay.engine;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts the issues of flattened records, which are read last, where their keys stood. */
final class InputOrder {
  private InputOrder() {}

  static void sort(List<Draft> drafts, List<Object> keys, String prefix) {
    Map<Object, Integer> ranks = new HashMap<>();
    for (Object key : keys) {
      ranks.putIfAbsent(key, ranks.size());
    }
    drafts.sort(
        Comparator.comparing(
            draft ->
                draft.depth == 0
                    ? keys.size()
                    : ranks.getOrDefault(prefix + draft.head(), keys.size())));
  }
}
