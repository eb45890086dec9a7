package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Unknown;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unions that read their input more than once, or gather many issues. */
class UnionLimitsTest {
  @Parseable(discriminator = "kind")
  sealed interface Pet permits Cat {}

  @Parseable(discriminator = "species")
  sealed interface Hunter permits Cat {}

  @Parseable(unknown = Unknown.REJECT)
  record Cat(@Max(9) int lives) implements Pet, Hunter {}

  @Parseable
  record Plant(@Min(1) int leaves) {}

  private static Parser<Object> either(Parser<?> first, Parser<?> second) {
    return first.<Object>map(value -> value).or(second);
  }

  private static long weight(Issues issues) {
    return issues.stream().mapToLong(issue -> 1 + weight(issue.causes())).sum();
  }

  @Test
  void aMemberOfTwoUnionsKnowsOnlyTheTagOfTheOneInHand() {
    assertThat(strict(Pet.class, "{'kind':'Cat','lives':1}")).isEqualTo("Cat[lives=1]");
    assertThat(strict(Hunter.class, "{'species':'Cat','lives':1}")).isEqualTo("Cat[lives=1]");
    assertThat(strict(Pet.class, "{'kind':'Cat','species':'Cat','lives':1}"))
        .isEqualTo("species:unknown_field");
  }

  @Test
  void aTaggedUnionFitsOnlyIfItsTagIsThere() {
    Parser<Object> parser = either(Parsers.of(Pet.class), Parsers.of(Plant.class));
    assertThat(outcome(parser.parse(json("{'leaves':0}")))).isEqualTo("leaves:too_small");
    assertThat(outcome(parser.parse(json("{'kind':'Dog'}")))).isEqualTo("kind:not_allowed");
  }

  @Test
  void manyMembersMayEachReadALongValue() {
    Parser<LocalDate> parser = Primitives.date();
    for (int i = 0; i < 60; i++) {
      parser = parser.or(Primitives.date());
    }
    parser = parser.or(Primitives.string().map(text -> LocalDate.EPOCH));
    assertThat(outcome(parser.parse(json("'" + "x".repeat(50_000) + "'")))).isEqualTo("1970-01-01");
  }

  @Test
  void theMemberThatFitsStopsAtTheLimitOnIssues() {
    Parser<Object> parser = either(Primitives.bool(), Primitives.int32().list());
    Options options = Options.defaults().withMaxIssues(2);
    assertThat(outcome(parser.parse(json("['a','b']"), options)))
        .isEqualTo("[0]:invalid_type [1]:invalid_type");
    assertThat(outcome(parser.parse(json("['a','b','c']"), options)))
        .isEqualTo("[0]:invalid_type [1]:invalid_type :limit");
  }

  @ParameterizedTest
  @CsvSource({"9, 6", "6, 6", "5, 4", "4, 4", "3, 3", "2, 2", "1, 1"})
  void causesAtAnyDepthCountTowardsTheLimitOnIssues(int limit, int causes) {
    Parser<Object> inner = either(Primitives.bool(), Primitives.int32()).map(value -> value);
    Issues issues =
        inner.or(inner).parse(json("'x'"), Options.defaults().withMaxIssues(limit)).issues();
    assertThat(issues).extracting(Issue::code).containsExactly(Issue.NO_MATCH);
    assertThat(weight(issues.get(0).causes())).isEqualTo(causes);
  }
}
