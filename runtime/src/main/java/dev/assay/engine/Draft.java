package dev.assay.engine;

import dev.assay.Issue;
import dev.assay.report.Message;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An issue on its way out of the value it was found in, gathering its path. */
final class Draft {
  static final Draft[] NONE = {};

  Message wording;

  /** The path from its last segment backwards, since it grows at the front. */
  private Object[] reversed = new Object[4];

  /** How many segments the path has. */
  int depth;

  /** Their paths go on from this one's. */
  Draft[] causes = NONE;

  @Nullable String location;

  /** Whether a key in the path is secret, which a location could give away. */
  boolean masked;

  /** The path's length when it begins with the outermost key that was not given; or else 0. */
  int missingAt;

  /** The depth at which the next segment of the path is due. */
  int level;

  /** The log's count when this was reported. */
  int ordinal;

  Draft(Message wording) {
    this.wording = wording;
  }

  /** Copies a user's issue, whose causes are at the same path or below it. */
  static Draft of(Issue issue, int skippedSegments) {
    Draft draft = new Draft(Access.get().wording(issue));
    List<Object> path = issue.path().segments();
    for (int i = path.size() - 1; i >= skippedSegments; i--) {
      draft.prepend(path.get(i));
    }
    draft.location = issue.location().orElse(null);
    draft.causes = new Draft[issue.causes().size()];
    for (int i = 0; i < draft.causes.length; i++) {
      Issue cause = issue.causes().get(i);
      boolean below = Collections.indexOfSubList(cause.path().segments(), path) == 0;
      draft.causes[i] = of(cause, below ? path.size() : 0);
    }
    return draft;
  }

  void prepend(Object segment) {
    if (depth == reversed.length) {
      reversed = Arrays.copyOf(reversed, 2 * depth);
    }
    reversed[depth++] = segment;
  }

  /** Returns the first segment of a path that has one. */
  Object head() {
    return reversed[depth - 1];
  }

  /** Puts a flattened record's prefix before the first segment, if there is one. */
  void prefix(String prefix) {
    if (depth > 0) {
      reversed[depth - 1] = prefix + head();
    }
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
    Object[] path = new Object[above.length + depth];
    for (int i = 0; i < path.length; i++) {
      path[i] = i < above.length ? above[i] : reversed[path.length - 1 - i];
    }
    Issue[] behind = new Issue[causes.length];
    for (int i = 0; i < behind.length; i++) {
      behind[i] = causes[i].toIssue(path, masked ? null : source);
    }
    String where = location == null && source != null ? source.locate(path) : location;
    return Access.get().issue(wording, path, behind, masked ? null : where);
  }
}
