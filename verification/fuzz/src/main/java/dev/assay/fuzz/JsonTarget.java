package dev.assay.fuzz;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Primitives;
import dev.assay.Result;

/** Any bytes as JSON, into a record of every shape. */
public final class JsonTarget {
  private JsonTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Input input = Input.json(bytes);
    Result<Object> tree = Laws.checked(Primitives.any().parse(input));
    Result<Rich> strict = Laws.parse(Rich.class, input, Laws.ECHOING);
    Laws.parse(Rich.class, input, Laws.ECHOING.withCoercion(true));
    Result<Rich> hasty = Laws.parse(Rich.class, input, Options.defaults().withMaxIssues(1));
    Laws.require(
        hasty.toOptional().equals(strict.toOptional()),
        "the limit on issues changes no verdict",
        hasty,
        strict);
    Laws.require(
        Laws.has(tree, Issue.LIMIT)
            || Laws.has(strict, Issue.LIMIT)
            || Laws.has(tree, Issue.SYNTAX) == Laws.has(strict, Issue.SYNTAX),
        "syntax does not depend on the type",
        tree,
        strict);
  }
}
