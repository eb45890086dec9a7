package dev.assay.jackson;

import dev.assay.Issue;
import dev.assay.Options;
import org.jspecify.annotations.Nullable;

/** Ends the reading of a document with its one issue. It never leaves this package. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Issue issue;

  private Refusal(Issue issue, @Nullable String location) {
    super(null, null, false, false);
    this.issue = location == null ? issue : issue.withLocation(location);
  }

  static Refusal syntax(String message, @Nullable String location) {
    return new Refusal(Issue.of(Issue.SYNTAX, message), location);
  }

  static Refusal encoding(@Nullable String location) {
    return syntax("{syntax.encoding}", location);
  }

  static Refusal tooLarge(Options options) {
    return new Refusal(limit("bytes", options.maxBytes()), null);
  }

  static Refusal tooDeep(Options options, @Nullable String location) {
    return new Refusal(limit("depth", options.maxDepth()), location);
  }

  static Refusal overJacksonsLimit(@Nullable String location) {
    String message = "exceeds a limit of the Jackson parser on length or depth";
    return new Refusal(Issue.of(Issue.LIMIT, message).withParam("limit", "jackson"), location);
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
