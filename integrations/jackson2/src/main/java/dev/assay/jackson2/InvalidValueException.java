package dev.assay.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.assay.Issues;
import dev.assay.jackson.common.Jackson2Types;
import dev.assay.jackson.common.ValueReader;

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
    return ValueReader.under(Jackson2Types.path(this), issues);
  }
}
