package dev.assay.testing;

import dev.assay.Issue;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A way to break one rule.
 *
 * @param code the code of the issue that it must give
 * @param params some params of that issue, which tell rules with the same code apart
 */
record Fault(String code, Map<String, ?> params, Change change) {
  /** Makes a faulty value of a valid one, which it leaves as it is. */
  interface Change {
    /** Later attempts, counted from 0, may try other or greater steps. */
    @Nullable Object apply(Object valid, Draw draw, int attempt);
  }

  static Fault of(String code, Change change) {
    return new Fault(code, Map.of(), change);
  }

  /** Returns the fault that replaces the value by the first of these that gives the issue. */
  static Fault replacing(String code, Object... candidates) {
    return of(code, (valid, draw, attempt) -> candidates[attempt % candidates.length]);
  }

  /** Returns the fault that changes a copy of an object. */
  static Fault ofObject(String code, BiConsumer<Map<String, @Nullable Object>, Draw> change) {
    return of(
        code,
        (valid, draw, attempt) -> {
          Map<String, @Nullable Object> object = Json.object(valid);
          change.accept(object, draw);
          return object;
        });
  }

  /** Returns the fault of a value of another kind. Where coercion takes it, a container follows. */
  static Fault wrongType(Object other) {
    return replacing(Issue.INVALID_TYPE, other, List.of(List.of()), Map.of("a", Map.of()));
  }

  boolean gives(Issue issue) {
    // An untagged union hides the issues of its members when several of them fit.
    return issue.code().equals(Issue.NO_MATCH)
        ? issue.causes().stream().anyMatch(this::gives)
        : issue.code().equals(code) && issue.params().entrySet().containsAll(params.entrySet());
  }
}
