package dev.assay.jackson;

import dev.assay.Issue;
import dev.assay.Issues;
import java.util.ArrayList;
import java.util.List;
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
    List<Reference> path = getPath();
    List<Issue> moved = new ArrayList<>();
    for (Issue issue : issues) {
      moved.add(issue.code().equals(Issue.SYNTAX) ? issue : under(path, issue));
    }
    return Issues.of(moved);
  }

  private static Issue under(List<Reference> path, Issue issue) {
    Issue moved = issue;
    for (int i = path.size() - 1; i >= 0; i--) {
      Reference step = path.get(i);
      if (step.getPropertyName() != null) {
        moved = moved.at(step.getPropertyName());
      } else if (step.getIndex() >= 0) {
        moved = moved.at(step.getIndex());
      }
    }
    return moved;
  }
}
