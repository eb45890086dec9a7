package dev.assay.llm;

import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Default;
import dev.assay.annotations.Derive;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Records that several tests use. */
final class Models {
  private Models() {}

  enum Mood {
    HAPPY,
    SAD
  }

  @Parseable(shape = Shape.TUPLE)
  record Span(@Min(0) int from, int to) {}

  @Parseable
  @Derive(name = "AuthorSoFar", partial = true)
  record Author(String name, @Default("0") int age) {}

  @Parseable
  record Quote(String text, @Default("1") int page) {}

  /** What a reader thought. */
  @Parseable
  @Derive(name = "ReviewSoFar", partial = true)
  record Review(
      @Size(max = 20) String title,
      @Min(1) @Max(5) int stars,
      Optional<Mood> mood,
      @Default("{}") Map<String, @Max(9) Integer> scores,
      Optional<Span> span,
      Optional<Author> author,
      @Default("[]") List<Quote> quotes,
      Optional<@Size(min = 2) List<String>> tags) {}

  @Parseable
  record Tree(String name, List<Tree> children) {}

  @Parseable(discriminator = "op")
  sealed interface Sum {
    record Digit(int n) implements Sum {}

    record Add(Sum left, Sum right) implements Sum {}
  }

  /** Lets a test write JSON without escapes. */
  static String json(String text) {
    return text.replace('\'', '"');
  }

  static <T> String outcome(Result<T> result) {
    return result.fold(
        String::valueOf,
        issues ->
            issues.stream()
                .map(issue -> issue.path() + ":" + issue.code())
                .collect(Collectors.joining(" ")));
  }

  static String read(Class<?> type, Provider provider, String reply) {
    return outcome(Structured.of(Parser.forType(type), provider).parse(json(reply)));
  }

  static String schema(Class<?> type, Provider provider) {
    return Structured.of(Parser.forType(type), provider).schema().replace('"', '\'');
  }
}
