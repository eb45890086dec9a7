package dev.assay.llm;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.spi.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The state of reading one reply: from what the model wrote, through its shapes, to the parser. */
final class ReplyReader {
  private final Options options;
  private final boolean whole;
  private final List<Issue> issues = new ArrayList<>();
  private final IdentityHashMap<Shape, IdentityHashMap<Object, Boolean>> fits =
      new IdentityHashMap<>();
  private int depth;

  /** {@code whole} is false for a reply that is still arriving. */
  ReplyReader(Options options, boolean whole) {
    this.options = options;
    this.whole = whole;
  }

  /** Gives the value, or the issues with the paths that the model wrote. */
  <T> Result<T> parse(Object reply, Root root, Parser<T> parser) {
    Place place = Place.root();
    Node tree;
    try {
      tree = root.read(reply, place, this);
    } catch (StackOverflowError underRaisedLimit) {
      return Result.err(Issue.of(Issue.LIMIT, "is nested too deeply"));
    }
    if (!issues.isEmpty()) {
      return Result.err(issues);
    }
    Options withPaths =
        options
            .warnings()
            .map(
                listener ->
                    options.withWarnings(
                        warning -> listener.accept(Node.moved(warning, place::pathOf))))
            .orElse(options);
    Result<T> result = parser.parse(Input.of(tree), withPaths);
    return result.isOk()
        ? result
        : Result.err(
            result.issues().stream().map(issue -> Node.moved(issue, place::pathOf)).toList());
  }

  boolean isWhole() {
    return whole;
  }

  Node read(Shape shape, Object value, Place at) {
    // JSON inside strings can nest past the limit of the reply around it, so depth is counted here
    // too. The limit is doubled because a union and its member are two calls for one level.
    if (depth > 2L * options.maxDepth()) {
      report(at, Issue.LIMIT, "is nested too deeply");
      return Json.node(null);
    }
    depth++;
    Node node = shape.read(value, at, this);
    depth--;
    return node;
  }

  /** Returns the array or object that a string holds as JSON, or else the value as it is. */
  Object unquoted(Object value) {
    if (value instanceof String text
        && (text.stripLeading().startsWith("{") || text.stripLeading().startsWith("["))) {
      return Json.parse(text, options).orElse(value);
    }
    return value;
  }

  /** Tests a value against a union only once, since each union around it asks again. */
  boolean remembered(Shape union, Object value, BooleanSupplier test) {
    IdentityHashMap<Object, Boolean> known =
        fits.computeIfAbsent(union, key -> new IdentityHashMap<>());
    Boolean result = known.get(value);
    if (result == null) {
      result = test.getAsBoolean();
      known.put(value, result);
    }
    return result;
  }

  /** Reports a fault in what only the model's shape has, such as an entry without a key. */
  void report(Place at, String code, String message) {
    if (issues.size() < options.maxIssues()) {
      issues.add(Node.moved(Issue.of(code, message), issue -> at.path()));
    }
  }
}
