package dev.assay.jackson;

import dev.assay.Issue;
import dev.assay.annotations.Hostname;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Min;
import dev.assay.annotations.Naming;
import dev.assay.annotations.NotEmpty;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Positive;
import dev.assay.annotations.Shape;
import dev.assay.annotations.ToUpperCase;
import java.util.List;
import java.util.Optional;

/** The types that the tests read. */
final class Model {
  private Model() {}

  @Parseable
  record Server(@Hostname String host, @Min(1) int port, Optional<String> note) {}

  @Parseable(shape = Shape.VALUE)
  record Sku(@ToUpperCase @Matches("[A-Z]{3}") String value) {}

  @Parseable(naming = Naming.KEBAB_CASE)
  enum Speed {
    NEXT_DAY,
    SLOW
  }

  @Parseable
  record Page<T>(@NotEmpty List<T> items) {}

  @Parseable(discriminator = "type")
  sealed interface Figure permits Circle {}

  record Circle(@Positive int radius) implements Figure {}

  static Server server(String host, int port) {
    return new Server(host, port, Optional.empty());
  }

  static List<String> brief(List<Issue> issues) {
    return issues.stream().map(issue -> (issue.path() + " " + issue.code()).trim()).toList();
  }
}
