package dev.assay.engine;

import dev.assay.Issue;
import dev.assay.report.Escapes;
import dev.assay.report.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The warnings of one parse, which exist only if the options have a listener. Unlike an issue, a
 * warning does not travel out through its containers, so its path is read off the open frames.
 */
public final class Warnings {
  private final ParseContext context;
  private final List<Warning> warnings = new ArrayList<>();

  /** The frame at each level. Those from the context's level on are stale. */
  private final List<Frame> frames = new ArrayList<>();

  /** A warning, and the path that it has. */
  public record Warning(List<Object> path, Issue issue) {}

  Warnings(ParseContext context) {
    this.context = context;
  }

  /** Notes the frame of the container that was just entered. */
  public void opened(Frame frame) {
    frames.subList(Math.min(context.level() - 1, frames.size()), frames.size()).clear();
    frames.add(frame);
    frame.concealed = context.isConcealing();
  }

  /** Returns the path of the current value. */
  public List<Object> path() {
    List<Object> path = new ArrayList<>();
    for (Frame frame : frames.subList(0, Math.min(context.level(), frames.size()))) {
      Object segment = frame.segment();
      if (segment != null) {
        path.add(segment);
      }
    }
    return path;
  }

  public boolean isFull() {
    return warnings.size() >= context.options.maxIssues();
  }

  void add(Message message, @Nullable SourceReader source) {
    List<Object> path = path();
    PendingIssue issue = new PendingIssue(message);
    issue.masked = path.contains(Escapes.WITHHELD);
    issue.location = source == null ? null : source.location();
    warnings.add(new Warning(path, issue.toIssue(path.toArray(), source)));
  }

  /** Adds warnings that reading the same value gave before. */
  public void addAll(List<Warning> known) {
    for (int i = 0; i < known.size() && !isFull(); i++) {
      warnings.add(known.get(i));
    }
  }

  public int count() {
    return warnings.size();
  }

  /** Returns a view of the warnings since an earlier {@link #count}. */
  public List<Warning> since(int earlierCount) {
    return warnings.subList(Math.min(earlierCount, warnings.size()), warnings.size());
  }

  /** Takes back the warnings from inside the current value, but not that its key is deprecated. */
  void retractCurrent() {
    List<Object> path = path();
    for (int last = warnings.size() - 1; last >= 0; last--) {
      Warning warning = warnings.get(last);
      if (Collections.indexOfSubList(warning.path, path) != 0
          || (warning.path.equals(path) && warning.issue.code().equals(Issue.DEPRECATED))) {
        return;
      }
      warnings.remove(last);
    }
  }

  /** Takes back that the current key is deprecated, since it was not given after all. */
  void retractDeprecated() {
    int last = warnings.size() - 1;
    if (last >= 0
        && warnings.get(last).issue.code().equals(Issue.DEPRECATED)
        && warnings.get(last).path.equals(path())) {
      warnings.remove(last);
    }
  }

  void deliver() {
    for (Warning warning : warnings) {
      context.options.warnings().orElseThrow().accept(warning.issue);
    }
  }
}
