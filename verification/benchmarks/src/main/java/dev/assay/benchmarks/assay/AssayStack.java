package dev.assay.benchmarks.assay;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Result;
import dev.assay.benchmarks.Schema;
import dev.assay.benchmarks.Stack;
import dev.assay.benchmarks.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Assay, called through the generated facade with default options. */
public final class AssayStack implements Stack {
  private final Class<?> type;

  public AssayStack(Schema schema) {
    type =
        switch (schema) {
          case SIGNUP -> Signup.class;
          case ORDER -> Order.class;
          case READINGS -> Readings.class;
          case EVENTS -> Events.class;
        };
  }

  /** {@return the record or the violations, from any source} */
  public Object parse(Input input) {
    return outcome(Parsers.parse(type, input));
  }

  @Override
  public Object parse(byte[] json) {
    return parse(Input.json(json));
  }

  @Override
  public Object convert(Map<String, String> strings) {
    return parse(Input.strings(strings));
  }

  @Override
  public Object validate(Object record) {
    return outcome(Parsers.validate(record));
  }

  /** {@return the record or the violations} */
  public static Object outcome(Result<?> result) {
    if (result instanceof Result.Ok<?> ok) {
      return ok.value();
    }
    List<Violation> violations = new ArrayList<>();
    for (Issue issue : result.issues()) {
      violations.add(new Violation(issue.path().toString(), issue.message()));
    }
    return violations;
  }

  @Override
  @SuppressWarnings("unchecked") // The record is of the stack's type.
  public byte[] write(Object record) {
    return Parsers.encoder((Class<Object>) type).toJsonBytes(record);
  }
}
