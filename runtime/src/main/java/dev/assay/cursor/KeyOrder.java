package dev.assay.cursor;

import dev.assay.engine.ParseContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sorts an object's issues and warnings into the order of its keys in the input. They arrive out of
 * order because flattened records are read last.
 */
final class KeyOrder {
  private final Map<String, Integer> ranks = new HashMap<>();
  private final int warningsBefore;

  KeyOrder(ParseContext context) {
    warningsBefore = context.warnings == null ? 0 : context.warnings.count();
  }

  void add(@Nullable Object key) {
    ranks.putIfAbsent(String.valueOf(key), ranks.size());
  }

  /**
   * Sorts the issues since a mark, whose paths still lack the prefix, and the object's warnings.
   */
  void sort(ParseContext context, int mark, String prefix) {
    if (context.count() - mark > 1 && !context.isStopped()) {
      context.since(mark).sort(Comparator.comparing(issue -> rank(prefix, issue.firstSegment())));
    }
    if (context.warnings != null) {
      int depth = context.warnings.path().size();
      context
          .warnings
          .since(warningsBefore)
          .sort(
              Comparator.comparing(
                  warning ->
                      rank("", depth < warning.path().size() ? warning.path().get(depth) : null)));
    }
  }

  private int rank(String prefix, @Nullable Object segment) {
    return segment == null ? ranks.size() : ranks.getOrDefault(prefix + segment, ranks.size());
  }
}
