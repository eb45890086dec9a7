package dev.assay.jackson;

import dev.assay.Issues;
import dev.assay.jackson.common.Jackson3Types;
import dev.assay.jackson.common.ValueReader;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.exc.MismatchedInputException;

/** What a mapper with the {@link AssayModule} throws for a parseable value that has issues. */
public final class InvalidValueException extends MismatchedInputException {
  private static final long serialVersionUID = 1;

  /** The issues, with paths that begin at the value. */
  private final Issues issues;

  InvalidValueException(JsonParser parser, Class<?> type, Issues issues) {
    super(parser, "Invalid " + type.getSimpleName() + ":\n" + issues.pretty(), type);
    this.issues = issues;
  }

  /** Returns the issues, with paths that begin at the root of what the mapper was reading. */
  public Issues issues() {
    return ValueReader.under(Jackson3Types.path(this), issues);
  }
}
