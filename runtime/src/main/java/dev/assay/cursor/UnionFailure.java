package dev.assay.cursor;

import dev.assay.Issue;
import dev.assay.engine.ParseContext;
import dev.assay.engine.PendingIssue;
import dev.assay.engine.SourceReader;
import dev.assay.report.Message;
import java.util.ArrayList;
import java.util.List;

/**
 * The issues of the members of an untagged union. If the value has the shape of exactly one member,
 * that member's issues are reported; otherwise one {@code no_match} with all of them as its causes.
 */
final class UnionFailure {
  private final List<PendingIssue> causes = new ArrayList<>();
  private int fittingMembers;
  private List<PendingIssue> fitting = List.of();
  private boolean fittingWasTruncated;

  /** Adds the issues of one member, and whether the limit on issues cut them short. */
  void add(List<PendingIssue> issues, boolean truncated) {
    causes.addAll(issues);
    if (fits(issues)) {
      fittingMembers++;
      fitting = issues;
      fittingWasTruncated = truncated;
    }
  }

  /** A member fits if the value is of its kind and none of its own keys is missing. */
  private static boolean fits(List<PendingIssue> issues) {
    for (PendingIssue issue : issues) {
      String code = issue.code();
      if (issue.firstSegment() == null
          ? code.equals(Issue.REQUIRED)
              || code.equals(Issue.INVALID_TYPE)
              || code.equals(Issue.NO_MATCH)
          : issue.startsAtMissingKey()) {
        return false;
      }
    }
    return true;
  }

  /** Consumes the current value, and reports why no member took it. */
  void report(SourceReader in) {
    ParseContext context = in.context;
    if (fittingMembers != 1 && !context.isStopped() && in.readNull()) {
      context.require(null);
      return;
    }
    in.skip();
    if (fittingMembers != 1) {
      context.add(noMatch(context.options.maxIssues()));
      return;
    }
    for (PendingIssue issue : fitting) {
      context.add(issue);
    }
    if (fittingWasTruncated || fitting.isEmpty()) {
      context.tooManyIssues();
    }
  }

  private PendingIssue noMatch(int maxIssues) {
    int room = maxIssues;
    List<PendingIssue> kept = new ArrayList<>();
    for (int i = 0; i < causes.size() && room > 0; i++) {
      PendingIssue cause = causes.get(i);
      cause = cause.totalCount() > room ? cause.withCauses(PendingIssue.NONE) : cause;
      room -= cause.totalCount();
      kept.add(cause);
    }
    return new PendingIssue(Message.builtIn(Issue.NO_MATCH, "no_match"))
        .withCauses(kept.toArray(PendingIssue.NONE));
  }
}
