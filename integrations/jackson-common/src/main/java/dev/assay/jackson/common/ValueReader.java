package dev.assay.jackson.common;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.spi.Introspection;
import dev.assay.spi.Node;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a deserializer of either version does for a parseable type, or for a {@code Result}. */
public final class ValueReader {
  /** Why a mapper must refuse {@code @JsonUnwrapped} on a parseable type. */
  public static final String CANNOT_UNWRAP =
      "@JsonUnwrapped cannot read a parseable type; make the enclosing type @Parseable too, and"
          + " use @Flatten";

  /** Why a mapper must refuse to read a parseable type with a view. */
  public static final String CANNOT_USE_VIEW =
      "Assay cannot read with a @JsonView. Use @Derive to make a record for the view";

  private final Type type;
  private final boolean givesResult;
  private final Options options;
  private final Parser<Object> parser;

  /** Looks the parser up, and throws an exception with advice if there is none. */
  public ValueReader(Type type, Options options) {
    this.type = type;
    this.givesResult =
        type instanceof ParameterizedType generic && generic.getRawType() == Result.class;
    this.options = options;
    this.parser =
        Parser.forType(givesResult ? ((ParameterizedType) type).getActualTypeArguments()[0] : type);
  }

  /**
   * Returns whether a mapper should leave a class to Assay.
   *
   * @param attributes gives the mapper's attribute for a key
   */
  @SuppressWarnings("unchecked") // Only Mapper.excluding sets the attribute.
  public static boolean reads(Class<?> type, Function<Object, @Nullable Object> attributes) {
    Predicate<Class<?>> excluded = (Predicate<Class<?>>) attributes.apply(Mapper.EXCLUDED);
    return (type == Result.class || Introspection.isParseable(type))
        && (excluded == null || !excluded.test(type));
  }

  /** Returns whether the parser would read components that a view is meant to hide. */
  public boolean bypasses(@Nullable Class<?> view) {
    return view != null && JsonViews.areUsedIn(type);
  }

  /** Returns a parser of map keys, which Assay reads by rules of their own. */
  public static Function<String, Result<Object>> keys(Type key, Options options) {
    Parser<Map<Object, Boolean>> maps =
        Parser.forType(new GenericTypes.Generic(Map.class, List.of(key, Boolean.class)));
    return text ->
        maps.parse(Input.of(Map.of(text, true)), options)
            .map(map -> map.keySet().iterator().next());
  }

  /** Returns issues under the keys and indexes that lead to their value. */
  public static Issues under(List<?> path, List<Issue> issues) {
    List<Issue> moved = new ArrayList<>();
    for (Issue issue : issues) {
      for (int i = path.size() - 1; i >= 0 && !issue.code().equals(Issue.SYNTAX); i--) {
        if (path.get(i) instanceof String key) {
          issue = issue.at(key);
        } else if (path.get(i) instanceof Integer index && index >= 0) {
          issue = issue.at(index);
        }
      }
      moved.add(issue);
    }
    return Issues.of(moved);
  }

  /** Reads the value at the current token. Issues mean that the mapper must stop. */
  public Result<Object> read(Tokens tokens) {
    Result<Node> tree = load(tokens);
    Result<Object> result = parse(tree, false);
    // Jackson cannot go on from the middle of a value, even if a Result was asked for.
    return givesResult && tree.isOk() ? Result.ok(result) : result;
  }

  /** Returns what null or an absent property reads as. */
  public @Nullable Object nullValue() {
    return givesResult ? parser.parse(Input.of(null), options) : null;
  }

  Result<Node> load(Tokens tokens) {
    return TreeReader.over(tokens, options).tryRead("", TreeReader::currentValueOrRest);
  }

  Result<Object> parse(Result<Node> tree, boolean coerce) {
    return parser.parse(Node.input(ignored -> tree), coerce ? options.withCoercion(true) : options);
  }
}
