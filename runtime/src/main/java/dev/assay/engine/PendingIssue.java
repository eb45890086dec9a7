package dev.assay.engine;

import dev.assay.Issue;
import dev.assay.report.Message;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An issue whose path is not complete yet. It starts at the value that it is about, and each
 * enclosing container puts its key in front.
 */
public final class PendingIssue {
  public static final PendingIssue[] NONE = {};

  Message message;

  /** The path from its last segment backwards, since it grows at the front. */
  private Object[] reversedPath = new Object[4];

  private int pathLength;

  /** The paths of the causes are relative to this issue's path. */
  private PendingIssue[] causes = NONE;

  @Nullable String location;

  /** Whether a key in the path is secret, which a location could give away. */
  boolean masked;

  /**
   * If the input left out a key of the path, the number of segments from the first such key to the
   * end; or else 0.
   */
  int missingAt;

  /** The nesting level of the container that adds the next segment. */
  int level;

  /** The context's count of failures when this was reported. */
  int ordinal;

  public PendingIssue(Message message) {
    this.message = message;
  }

  /** Copies a user's issue, whose causes are at the same path or below it. */
  static PendingIssue of(Issue issue, int skippedSegments) {
    PendingIssue pending = new PendingIssue(IssueAccess.get().messageOf(issue));
    List<Object> path = issue.path().segments();
    for (int i = path.size() - 1; i >= skippedSegments; i--) {
      pending.prepend(path.get(i));
    }
    pending.location = issue.location().orElse(null);
    pending.causes = new PendingIssue[issue.causes().size()];
    for (int i = 0; i < pending.causes.length; i++) {
      Issue cause = issue.causes().get(i);
      boolean below = Collections.indexOfSubList(cause.path().segments(), path) == 0;
      pending.causes[i] = of(cause, below ? path.size() : 0);
    }
    return pending;
  }

  /** Returns a copy whose path can grow on its own. Causes never change, so they are shared. */
  public PendingIssue copy() {
    return withCauses(causes);
  }

  public PendingIssue withCauses(PendingIssue[] otherCauses) {
    PendingIssue copy = new PendingIssue(message);
    copy.reversedPath = reversedPath.clone();
    copy.pathLength = pathLength;
    copy.causes = otherCauses;
    copy.location = location;
    copy.masked = masked;
    copy.missingAt = missingAt;
    return copy;
  }

  public String code() {
    return message.code();
  }

  /** Returns the first segment of the path, or null if the path is empty. */
  public @Nullable Object firstSegment() {
    return pathLength == 0 ? null : reversedPath[pathLength - 1];
  }

  /** Returns whether the first segment of the path is a key that the input left out. */
  public boolean startsAtMissingKey() {
    return pathLength > 0 && missingAt == pathLength;
  }

  /** Notes that the input left out the key that is, or will next become, the first segment. */
  public void markMissing(boolean keyIsInPath) {
    missingAt = keyIsInPath ? pathLength : pathLength + 1;
  }

  void prepend(Object segment) {
    if (pathLength == reversedPath.length) {
      reversedPath = Arrays.copyOf(reversedPath, 2 * pathLength);
    }
    reversedPath[pathLength++] = segment;
  }

  void removeFirstSegment() {
    pathLength--;
  }

  /** Puts a flattened record's prefix before the first segment, or before the keys it names. */
  void prefix(String prefix) {
    if (pathLength > 0) {
      reversedPath[pathLength - 1] = prefix + firstSegment();
    } else if (isAboutPresence() && message.params().get("fields") instanceof List<?> keys) {
      // The issue of an @ExactlyOne is at its record, and lists the keys to choose from.
      message = message.withParam("fields", keys.stream().map(key -> prefix + key).toList());
    }
  }

  private boolean isAboutPresence() {
    return message.code().equals(Issue.REQUIRED) || message.code().equals(Issue.NOT_ALLOWED);
  }

  /** Counts this issue and its causes at any depth. */
  public int totalCount() {
    int total = 1;
    for (PendingIssue cause : causes) {
      total += cause.totalCount();
    }
    return total;
  }

  Issue toIssue(Object[] parentPath, @Nullable SourceReader source) {
    Object[] path = new Object[parentPath.length + pathLength];
    for (int i = 0; i < path.length; i++) {
      path[i] = i < parentPath.length ? parentPath[i] : reversedPath[path.length - 1 - i];
    }
    Issue[] finished = new Issue[causes.length];
    for (int i = 0; i < finished.length; i++) {
      causes[i].masked |= masked;
      finished[i] = causes[i].toIssue(path, masked ? null : source);
    }
    String where = location == null && source != null ? source.locate(path) : location;
    return IssueAccess.get().create(message, path, finished, masked ? null : where);
  }
}
