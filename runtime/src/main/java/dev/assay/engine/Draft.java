package dev.assay.engine;

import dev.assay.Issue;
import dev.assay.report.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An issue on its way out of the value it was found in, gathering its path. */
final class Draft {
  private static final Object[] ROOT = {};

  Wording wording;
  Object[] path = ROOT;

  /** Their paths go on from this one's. */
  List<Draft> causes = List.of();

  @Nullable String location;

  /** Whether a key in the path is secret, which a location could give away. */
  boolean masked;

  /** Whether it is for a key that was not given. */
  boolean missing;

  /** The depth at which the next segment of the path is due. */
  int level;

  /** The log's count when this was reported. */
  int ordinal;

  Draft(Wording wording) {
    this.wording = wording;
  }

  /** Copies a user's issue, whose causes are at the same path or below it. */
  static Draft of(Issue issue, int skippedSegments) {
    Draft draft = new Draft(Access.get().wording(issue));
    List<Object> path = issue.path().segments();
    draft.path = path.subList(Math.min(skippedSegments, path.size()), path.size()).toArray();
    draft.location = issue.location().orElse(null);
    draft.causes = new ArrayList<>();
    for (Issue cause : issue.causes()) {
      boolean below = Collections.indexOfSubList(cause.path().segments(), path) == 0;
      draft.causes.add(of(cause, below ? path.size() : 0));
    }
    return draft;
  }

  void prepend(Object segment) {
    path = join(new Object[] {segment}, path);
  }

  /** Returns how many issues this is, with its causes. */
  int weight() {
    int weight = 1;
    for (Draft cause : causes) {
      weight += cause.weight();
    }
    return weight;
  }

  Issue toIssue(Object[] above, @Nullable Walker source) {
    Object[] whole = above.length == 0 ? path : join(above, path);
    Issue[] behind = new Issue[causes.size()];
    for (int i = 0; i < behind.length; i++) {
      behind[i] = causes.get(i).toIssue(whole, masked ? null : source);
    }
    String where = location == null && source != null ? source.locate(whole) : location;
    return Access.get().issue(wording, whole, behind, masked ? null : where);
  }

  private static Object[] join(Object[] first, Object[] second) {
    Object[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
