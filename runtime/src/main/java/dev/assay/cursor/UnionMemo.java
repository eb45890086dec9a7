package dev.assay.cursor;

import dev.assay.engine.ParseContext;
import dev.assay.engine.PendingIssue;
import dev.assay.engine.SourceReader;
import dev.assay.engine.Warnings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The outcomes of nested untagged unions, by their members and their place in the input. */
final class UnionMemo {
  /**
   * The memo may hold one entry for this many bytes of input. An entry (an outcome or an issue)
   * takes about 250 bytes, so the memo grows to about the input's size.
   */
  private static final int INPUT_PER_ENTRY = 256;

  private static final int MIN_CAPACITY = 1 << 14;

  private @Nullable Map<Object, Outcome> outcomes;
  private long size;

  /** All that reading one union did to the reader and to the context. */
  static final class Outcome {
    private final int mark;
    private final int issuesLeft;
    private final int warningsBefore;
    private int held;
    private int newerForms;
    private int length;
    private int valuesUsed;
    private long valuesCounted;
    private @Nullable Object value;
    private PendingIssue[] issues = PendingIssue.NONE;
    private List<Warnings.Warning> warnings = List.of();
    private boolean truncated;

    /** Notes the counters before the union is read; {@link #complete} makes them differences. */
    Outcome(SourceReader in) {
      mark = in.context.count();
      issuesLeft = in.context.issuesLeft();
      warningsBefore = in.context.warnings == null ? 0 : in.context.warnings.count();
      held = in.context.held();
      newerForms = in.context.newerForms;
      length = in.pos;
      valuesUsed = in.valuesUsed;
      valuesCounted = in.context.valuesLeft();
    }

    Outcome complete(SourceReader in, @Nullable Object result) {
      length = in.pos - length;
      valuesUsed = in.valuesUsed - valuesUsed;
      valuesCounted -= in.context.valuesLeft();
      held = in.context.held() - held;
      newerForms = in.context.newerForms - newerForms;
      if (in.context.warnings != null) {
        warnings = List.copyOf(in.context.warnings.since(warningsBefore));
      }
      value = result;
      truncated = in.context.isStopped();
      issues = in.context.since(mark).toArray(PendingIssue.NONE);
      for (int i = 0; i < issues.length; i++) {
        issues[i] = issues[i].copy();
      }
      return this;
    }

    int length() {
      return length;
    }

    @Nullable Object replay(SourceReader in) {
      in.pos += length;
      in.valuesUsed += valuesUsed;
      in.context.countValues(valuesCounted);
      in.context.countHeld(held);
      in.context.newerForms += newerForms;
      if (in.context.warnings != null) {
        in.context.warnings.addAll(warnings);
      }
      for (PendingIssue issue : issues) {
        in.context.add(issue.copy());
      }
      if (truncated) {
        in.context.tooManyIssues();
      }
      return value;
    }
  }

  @Nullable Outcome find(Object key, ParseContext context) {
    Outcome outcome = outcomes == null ? null : outcomes.get(key);
    // An outcome that the limit on issues cut short is not reused if there is more room now,
    // because reading again would find more issues.
    return outcome != null && outcome.truncated && context.issuesLeft() > outcome.issuesLeft
        ? null
        : outcome;
  }

  /** When full, starts afresh: the latest outcomes are the likeliest to be asked for. */
  void add(Object key, Outcome outcome, long inputLength) {
    if (outcomes == null || size > MIN_CAPACITY + inputLength / INPUT_PER_ENTRY) {
      outcomes = new HashMap<>();
      size = 0;
    }
    outcomes.put(key, outcome);
    size += 1 + outcome.warnings.size();
    for (PendingIssue issue : outcome.issues) {
      size += issue.totalCount();
    }
  }

  void clear() {
    outcomes = null;
  }
}
