package dev.assay.springboot;

import dev.assay.Issues;
import org.springframework.web.client.RestClientException;

/**
 * The issues of another server's answer. It has no {@code InvalidInputException} as its cause, so
 * that no exception handler takes it for the fault of this server's own client.
 */
public final class InvalidResponseException extends RestClientException {
  private static final long serialVersionUID = 1;

  /** The reasons, never empty. */
  private final Issues issues;

  /** Holds the issues of an answer. Throw it where your own code has parsed one. */
  public InvalidResponseException(Issues issues) {
    super("The response has issues:\n" + issues.pretty());
    this.issues = issues;
  }

  /** Returns the reasons. */
  public Issues issues() {
    return issues;
  }
}
