package dev.assay.testing;

import dev.assay.Issue;
import dev.assay.Result;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ObjectAssert;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on a {@link Result}. Each failure lists all of its issues. A path is written as {@code
 * IssuePath} prints it, such as {@code items[2].sku}, and is empty for the root.
 *
 * @param <T> the type of the value
 */
public final class ResultAssert<T> extends AbstractAssert<ResultAssert<T>, Result<T>> {
  @SuppressWarnings("NullAway") // AssertJ takes null, and each assertion reports it.
  ResultAssert(@Nullable Result<T> actual) {
    super(actual, ResultAssert.class);
  }

  /** Verifies that there are no issues. */
  public ResultAssert<T> isOk() {
    return expect(issues().isEmpty(), "no issues");
  }

  /** Verifies that there is at least one issue. */
  public ResultAssert<T> isErr() {
    return expect(!issues().isEmpty(), "some issue");
  }

  /** Verifies that there are no issues, and that the value equals this one. */
  public ResultAssert<T> hasValue(T expected) {
    value().isEqualTo(expected);
    return this;
  }

  /** Verifies that there are no issues, and goes on to assertions on the value. */
  public ObjectAssert<T> value() {
    isOk();
    return Assertions.<T>assertThatObject(actual.orElseThrow()).as(descriptionText());
  }

  /** Verifies that an issue has this path and this code. */
  public ResultAssert<T> hasIssue(String path, String code) {
    return expect(
        at(path).anyMatch(issue -> issue.code().equals(code)), "the issue " + label(path, code));
  }

  /** Verifies that an issue has this path, this code and this message. */
  public ResultAssert<T> hasIssue(String path, String code, String message) {
    return expect(
        at(path).anyMatch(issue -> issue.code().equals(code) && issue.message().equals(message)),
        "the issue " + label(path, code) + ": " + message);
  }

  /** Verifies that there is one issue, and that it has this path and this code. */
  public ResultAssert<T> hasOnlyIssue(String path, String code) {
    return expect(
        issues().size() == 1 && at(path).anyMatch(issue -> issue.code().equals(code)),
        "only the issue " + label(path, code));
  }

  /** Verifies that no issue has this path. */
  public ResultAssert<T> hasNoIssueAt(String path) {
    return expect(at(path).findAny().isEmpty(), "no issue at " + place(path));
  }

  /** Verifies the number of issues. */
  public ResultAssert<T> hasIssueCount(int count) {
    return expect(issues().size() == count, count + (count == 1 ? " issue" : " issues"));
  }

  private List<Issue> issues() {
    isNotNull();
    return actual.issues();
  }

  private Stream<Issue> at(String path) {
    return issues().stream().filter(issue -> issue.path().toString().equals(path));
  }

  private ResultAssert<T> expect(boolean holds, String expected) {
    if (!holds) {
      String found =
          issues().stream()
              .map(
                  issue ->
                      "\n  "
                          + label(issue.path().toString(), issue.code())
                          + ": "
                          + issue.message())
              .collect(Collectors.joining());
      failWithMessage(
          "%nExpecting %s%nbut the result %s",
          expected, found.isEmpty() ? "is ok" : "has:" + found);
    }
    return this;
  }

  private static String label(String path, String code) {
    return code + " at " + place(path);
  }

  private static String place(String path) {
    return path.isEmpty() ? "the root" : path;
  }
}
