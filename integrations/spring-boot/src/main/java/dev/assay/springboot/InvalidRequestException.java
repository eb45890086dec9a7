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
 * <p>To give the same answer from a controller, throw an {@code InvalidInputException}.
 */
public final class InvalidRequestException extends ErrorResponseException {
  private static final long serialVersionUID = 1;

  /** The reasons, never empty. */
  private final Issues issues;

  /** Holds at least one issue, and words it in the language of the current request. */
  InvalidRequestException(List<Issue> issues) {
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
