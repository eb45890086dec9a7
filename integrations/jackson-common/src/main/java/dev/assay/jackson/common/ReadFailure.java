package dev.assay.jackson.common;

import dev.assay.Issue;
import dev.assay.Options;
import org.jspecify.annotations.Nullable;

/**
 * Aborts the reading of a document, and carries the issue to report. It never leaves this package.
 */
final class ReadFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Issue issue;

  private ReadFailure(Issue issue, @Nullable String location) {
    super(null, null, false, false);
    this.issue = location == null ? issue : issue.withLocation(location);
  }

  static ReadFailure syntax(String message, @Nullable String location) {
    return new ReadFailure(Issue.of(Issue.SYNTAX, message), location);
  }

  static ReadFailure encoding(@Nullable String location) {
    return syntax("{syntax.encoding}", location);
  }

  static ReadFailure tooLarge(Options options) {
    return new ReadFailure(limit("bytes", options.maxBytes()), null);
  }

  static ReadFailure tooDeep(Options options, @Nullable String location) {
    return new ReadFailure(limit("depth", options.maxDepth()), location);
  }

  static ReadFailure overJacksonsLimit(@Nullable String location) {
    String message = "exceeds a limit of the Jackson parser on length or depth";
    return new ReadFailure(Issue.of(Issue.LIMIT, message).withParam("limit", "jackson"), location);
  }

  /** Uses the runtime's message, which is translated. */
  private static Issue limit(String name, Number max) {
    return Issue.of(Issue.LIMIT, "{limit." + name + "}")
        .withParam("limit", name)
        .withParam("max", max);
  }

  Issue issue() {
    return issue;
  }
}
