package dev.assay;

import dev.assay.source.JsonSource;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that is passed on unread. Only its syntax is checked. From JSON input it is the text
 * exactly as written, and two are equal if their texts are.
 */
public final class RawJson implements Serializable {
  private static final long serialVersionUID = 1;

  /** Well-formed JSON, without white space around it. */
  private final String text;

  private RawJson(String text) {
    this.text = text;
  }

  /**
   * Returns the value that JSON text holds. White space around it is left out.
   *
   * @throws InvalidInputException if the text is not well-formed JSON
   */
  public static RawJson of(String json) {
    Issues issues;
    try {
      issues = JsonSource.check(json, Options.defaults().withMaxDepth(Integer.MAX_VALUE));
    } catch (StackOverflowError e) {
      throw new InvalidInputException(Issue.of(Issue.LIMIT, "{limit.stack}"));
    }
    if (!issues.isEmpty()) {
      throw new InvalidInputException(issues);
    }
    return new RawJson(json.trim());
  }

  /** Returns the value as input for a parser. */
  public Input input() {
    return Input.json(text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RawJson that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the JSON text. */
  @Override
  public String toString() {
    return text;
  }
}
