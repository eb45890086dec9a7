package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Issues;
import java.util.List;

/**
 * Decides whether the issues that a handler has thrown, as by {@code orElseThrow()}, are a 400.
 *
 * @param hidden whether {@code assay.hide-uncaught-issues} is set
 */
record UncaughtIssues(boolean hidden) {
  private static final String ORIGIN = "origin";
  private static final String RESPONSE = "response";

  /** Marks the issues of another server's answer. A param, unlike the list, survives copying. */
  static List<Issue> markAsResponse(Issues issues) {
    return issues.stream().map(issue -> issue.withParam(ORIGIN, RESPONSE)).toList();
  }

  /** Returns true unless all uncaught issues are hidden, or one is of another server's answer. */
  boolean areClientErrors(Issues issues) {
    return !hidden
        && issues.stream().noneMatch(issue -> RESPONSE.equals(issue.params().get(ORIGIN)));
  }
}
