package dev.assay.fuzz;

import dev.assay.Echo;
import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Primitives;
import dev.assay.Result;
import java.util.Arrays;

/** What must hold of every result, whatever the input. */
final class Laws {
  static final Options ECHOING = Options.defaults().withEcho(Echo.ALL);

  private Laws() {}

  static void require(boolean holds, String law, Object... evidence) {
    if (!holds) {
      throw new AssertionError(law + ": " + Arrays.toString(evidence));
    }
  }

  /** Parses a record, and checks its issues or else that its validator accepts it. */
  static <T extends Record> Result<T> parse(Class<T> type, Input input, Options options) {
    Result<T> result = checked(Parsers.parse(type, input, options));
    if (result.isOk()) {
      Issues issues = Parsers.validate(result.orElseThrow()).issues();
      require(issues.isEmpty(), "the validator accepts what the parser returns", issues);
    }
    return result;
  }

  static <T> Result<T> checked(Result<T> result) {
    Issues issues = result.issues();
    for (int i = 0; i < issues.size(); i++) {
      String code = issues.get(i).code();
      require(!code.equals(Issue.SYNTAX) || issues.size() == 1, "syntax stands alone", issues);
      require(!code.equals(Issue.LIMIT) || i == issues.size() - 1, "a limit comes last", issues);
      require(issues.get(i).toString().lines().count() == 1, "an issue is one line", issues);
    }
    if (!issues.isEmpty()) {
      String problem = issues.toProblemJson();
      require(Primitives.any().parse(Input.json(problem)).isOk(), "a problem is JSON", problem);
    }
    return result;
  }

  static boolean has(Result<?> result, String code) {
    return result.issues().stream().anyMatch(issue -> issue.code().equals(code));
  }
}
