package dev.assay;

import java.util.Arrays;
import java.util.List;

/**
 * Issues as an exception. {@link Result#orElseThrow()} throws it, and a record's constructor throws
 * it to refuse its arguments with a message that is safe to show.
 */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The reasons, never empty. */
  private final Issues issues;

  /** Holds one {@code custom} issue with this message. */
  public InvalidInputException(String message) {
    this(Issue.of(Issue.CUSTOM, message));
  }

  /**
   * Holds these issues.
   *
   * @throws IllegalArgumentException if there is none
   */
  public InvalidInputException(Issue... issues) {
    this(Arrays.asList(issues));
  }

  /**
   * Holds these issues.
   *
   * @throws IllegalArgumentException if there is none
   */
  public InvalidInputException(List<Issue> issues) {
    this.issues = Result.err(issues).issues();
  }

  /** Returns the reasons. */
  public Issues issues() {
    return issues;
  }

  /** Returns {@link Issues#pretty()}. */
  @Override
  public String getMessage() {
    return issues.pretty();
  }
}
