package dev.assay.engine;

import dev.assay.Issue;
import dev.assay.Issues;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The issues of a {@link ParseContext}, in order. It is created on demand, so valid input usually
 * needs none.
 */
final class IssueLog {
  private static final Object[] ROOT = {};

  private PendingIssue[] issues = new PendingIssue[6];
  private int size;

  int size() {
    return size;
  }

  void add(PendingIssue issue) {
    if (size == issues.length) {
      PendingIssue[] larger = new PendingIssue[2 * size];
      System.arraycopy(issues, 0, larger, 0, size);
      issues = larger;
    }
    issues[size++] = issue;
  }

  void truncate(int newSize) {
    size = newSize;
  }

  /** Returns a view of the issues that were reported since a mark. */
  List<PendingIssue> since(int mark) {
    int from = size;
    while (from > 0 && issues[from - 1].ordinal >= mark) {
      from--;
    }
    return Arrays.asList(issues).subList(from, size);
  }

  /**
   * Prepends a key to the paths of the issues that have no segment for this level yet. Returns true
   * if there were no such issues.
   */
  boolean prepend(Object key, int level, boolean masked) {
    int i = size - 1;
    for (; i >= 0 && issues[i].level >= level; i--) {
      issues[i].prepend(key);
      issues[i].level = level - 1;
      issues[i].masked |= masked;
    }
    return i == size - 1;
  }

  /** Like {@link #prepend}, but adds a prefix to the first segment in place of a new segment. */
  boolean prefix(String prefix, int level) {
    int i = size - 1;
    for (; i >= 0 && issues[i].level >= level; i--) {
      issues[i].prefix(prefix);
      issues[i].level = level - 1;
    }
    return i == size - 1;
  }

  /** Returns the finished issues, followed by {@code last}, at the root path, if it is not null. */
  Issues finish(@Nullable SourceReader source, @Nullable PendingIssue last) {
    Issue[] all = new Issue[last == null ? size : size + 1];
    for (int i = 0; i < size; i++) {
      all[i] = issues[i].toIssue(ROOT, source);
    }
    if (last != null) {
      all[size] = last.toIssue(ROOT, null);
    }
    return Issues.of(Arrays.asList(all));
  }
}
