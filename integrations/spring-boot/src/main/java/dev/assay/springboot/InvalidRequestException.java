package dev.assay.springboot;

import dev.assay.Input;
import dev.assay.InvalidInputException;
import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Primitives;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.ErrorResponseException;

/**
 * The issues of a request, in its language. The status is 413 for too many bytes, else 400, and the
 * problem document lists the issues under {@code errors}. The cause is an {@link
 * InvalidInputException}, so an {@code @ExceptionHandler} for either type is called.
 *
 * <p>Throw one to give the same answer from a controller. An uncaught {@code InvalidInputException}
 * gives it too, unless {@code assay.hide-uncaught-issues} is set.
 */
public final class InvalidRequestException extends ErrorResponseException {
  private static final long serialVersionUID = 1;

  /** The reasons, never empty. */
  private final Issues issues;

  /**
   * Holds issues that are the client's fault, in the language of the current servlet request. In
   * WebFlux they are translated only when Assay writes the answer.
   *
   * @throws IllegalArgumentException if there is no issue
   */
  public InvalidRequestException(List<Issue> issues) {
    this(new InvalidInputException(Languages.localize(issues)));
  }

  InvalidRequestException(List<Issue> issues, Locale locale) {
    this(new InvalidInputException(Issues.of(issues).localized(locale)));
  }

  private InvalidRequestException(InvalidInputException cause) {
    super(status(cause.issues()), cause);
    issues = cause.issues();
    Object problem = Primitives.any().parse(Input.json(issues.toProblemJson())).orElseThrow();
    getBody().setProperty("errors", ((Map<?, ?>) problem).get("errors"));
  }

  /** Returns the reasons. */
  public Issues issues() {
    return issues;
  }

  private static HttpStatusCode status(Issues issues) {
    Issue last = issues.get(issues.size() - 1);
    boolean tooLarge =
        last.code().equals(Issue.LIMIT) && "bytes".equals(last.params().get("limit"));
    // Spring 6 and 7 have different names for 413.
    return HttpStatusCode.valueOf(tooLarge ? 413 : 400);
  }
}
