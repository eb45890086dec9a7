package dev.assay.csv;

import dev.assay.Issue;
import dev.assay.Issues;
import java.util.List;

/** The rest of a file cannot be read; the issues are its last result. */
final class UnreadableException extends Exception {
  private static final long serialVersionUID = 1;

  private final Issues issues;

  UnreadableException(Issue issue) {
    this(List.of(issue));
  }

  UnreadableException(List<Issue> issues) {
    super(null, null, false, false);
    this.issues = Issues.of(issues);
  }

  Issues issues() {
    return issues;
  }
}
