package dev.assay.cursor;

import dev.assay.engine.ParseContext;
import dev.assay.engine.PendingIssue;
import dev.assay.engine.SourceReader;
import dev.assay.spi.BaseParser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads untagged unions by trying each member on the same value.
 *
 * <p>Two members that hold the same nested union would each read it, which doubles the work at
 * every level. So the outcome of a nested union is remembered, as a packrat parser does. The memo's
 * size is bounded, so the amount of input that may be read again is limited too.
 */
final class UntaggedUnions {
  private final ParseCursor cursor;
  private final SourceReader in;
  private final ParseContext context;
  private final UnionMemo memo = new UnionMemo();

  /** The number of unions that are being read, and the greatest that it has been. */
  private int nesting;

  private int maxNesting;

  /** The number of unions that have been begun. */
  private int begun;

  /** The length of the input that unions have covered, and how far into it they have come. */
  private long covered;

  private int furthest;

  /** The length of the input that has been read again. */
  private long reread;

  UntaggedUnions(ParseCursor cursor) {
    this.cursor = cursor;
    this.in = cursor.source;
    this.context = cursor.context;
  }

  @SuppressWarnings("unchecked") // The key has the members, so the value is of their type.
  <T> @Nullable T read(List<? extends BaseParser<? extends T>> members) {
    if (in.isAbsent()) {
      context.require(null);
      return null;
    }
    int ordinal = ++begun;
    if (nesting == 0) {
      furthest = in.pos;
      T value = tryNested(members);
      memo.clear();
      return value;
    }
    // A tree may hold one object at two paths, which only warnings would tell apart.
    Object path = context.warnings == null ? "" : context.warnings.path();
    Object key = List.of(members, in.valueKey(), in.coercion > 0, context.isConcealing(), path);
    UnionMemo.Outcome outcome = memo.find(key, context);
    if (outcome != null) {
      reread -= outcome.length();
      return (T) outcome.replay(in);
    }
    UnionMemo.Outcome fresh = new UnionMemo.Outcome(in);
    T value = tryNested(members);
    // A union with no other inside it is cheap to read again, and is by far the commonest.
    if (begun != ordinal && !context.hasFatalIssue()) {
      memo.add(key, fresh.complete(in, value), covered);
    }
    return value;
  }

  private <T> @Nullable T tryNested(List<? extends BaseParser<? extends T>> members) {
    maxNesting = Math.max(maxNesting, ++nesting);
    T value = tryMembers(in.<BaseParser<? extends T>>narrow(members));
    nesting--;
    notePosition();
    return value;
  }

  private <T> @Nullable T tryMembers(List<? extends BaseParser<? extends T>> members) {
    int start = in.pos;
    Object value = in.current;
    int mark = context.count();
    long valuesLeft = context.valuesLeft();
    int held = context.held();
    int warnings = context.warnings == null ? 0 : context.warnings.count();
    int coercion = in.coercion;
    int newerForms = context.newerForms;
    UnionFailure failure = null;
    // The first attempt that succeeded only by a form that 0.1.0 refused (see newerForms). It is
    // repeated at the end if no other attempt succeeds.
    int reserve = members.size();
    // Where coercion is optional, a first round looks for a member that needs none.
    int strictTries = coercion > 0 && !in.isTextual() ? members.size() : 0;
    for (int attempt = -strictTries; attempt <= members.size() && !context.isStopped(); attempt++) {
      boolean repeats = attempt == members.size();
      int i = repeats ? reserve : attempt;
      if (i == members.size()) {
        break;
      }
      in.coercion = i < 0 ? 0 : coercion;
      T result = members.get(i < 0 ? i + strictTries : i).read(cursor);
      in.coercion = coercion;
      boolean valid = context.count() == mark;
      if (repeats || context.hasFatalIssue() || (valid && context.newerForms == newerForms)) {
        return result;
      }
      reserve = valid ? Math.min(reserve, i) : reserve;
      context.newerForms = newerForms;
      boolean truncated = context.isStopped();
      List<PendingIssue> issues = context.retract(mark);
      if (i >= 0 && !valid) {
        failure = failure == null ? new UnionFailure() : failure;
        failure.add(issues, truncated);
      }
      context.countValues(context.valuesLeft() - valuesLeft);
      context.countHeld(held - context.held());
      if (context.warnings != null) {
        context.warnings.since(warnings).clear();
      }
      rewind(start, value, members.size());
    }
    (failure == null ? new UnionFailure() : failure).report(in);
    return null;
  }

  private void rewind(int start, @Nullable Object value, int members) {
    notePosition();
    // The input cannot raise the number of members, so trying them all counts as one reading.
    reread += (in.pos - start) / members + 1;
    if (reread > (32L + maxNesting) * covered + (1 << 18)) {
      context.limit("limit.unions", "limit", "unions");
    }
    in.pos = start;
    in.current = value;
    in.rereads = true;
  }

  private void notePosition() {
    if (in.pos > furthest) {
      covered += in.pos - furthest;
      furthest = in.pos;
    }
  }
}
