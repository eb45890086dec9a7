package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.spi.Introspection;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;

/** Decides whether the issues that a handler has thrown, as by {@code orElseThrow()}, are a 400. */
final class UncaughtIssues {
  private static final String ORIGIN = "origin";
  private static final String RESPONSE = "response";

  private UncaughtIssues() {}

  /** Marks the issues of another server's answer. A param, unlike the list, survives copying. */
  static List<Issue> markAsResponse(Issues issues) {
    return issues.stream().map(issue -> issue.withParam(ORIGIN, RESPONSE)).toList();
  }

  /**
   * Returns false for the issues of another server's answer, and for those in JSON that the request
   * does not contain. All others are the client's.
   */
  static boolean areClientErrors(Issues issues, Supplier<RequestContent> request) {
    if (issues.stream().anyMatch(issue -> RESPONSE.equals(issue.params().get(ORIGIN)))) {
      return false;
    }
    Object json = Introspection.parsedJson(issues);
    if (json == null) {
      return true;
    }
    RequestContent content = request.get();
    Object parsed = json instanceof byte[] bytes ? new String(bytes, StandardCharsets.UTF_8) : json;
    return parsed instanceof String text
        ? content.mayContain(text) || content.isMergedInto(text, issues)
        : content.mayBeStreamed();
  }
}
