package dev.assay.tests.extending;

import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.Codec;
import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.annotations.Check;
import dev.assay.annotations.ConstraintSet;
import dev.assay.annotations.Context;
import dev.assay.annotations.Digits;
import dev.assay.annotations.Meta;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Refine;
import dev.assay.annotations.Trim;
import java.lang.annotation.Target;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** The examples of the page on your own constraints and types. */
class ManualTest {
  // docs:begin refine
  record Even() implements Predicate<Integer> {
    @Override
    public boolean test(Integer number) {
      return number % 2 == 0;
    }
  }

  @Parseable
  record Booking(@Refine(value = Even.class, message = "must be even") int seats) {}

  // docs:end refine

  // docs:begin attributes
  @ConstraintSet
  @Trim
  @Refine(
      value = WordLimit.class,
      code = "too_many_words",
      message = "must have at most {max} words")
  @Meta(key = "x-max-words", value = "{max}")
  @Target({RECORD_COMPONENT, TYPE_USE, TYPE})
  public @interface MaxWords {
    int max();

    String message() default "";
  }

  public record WordLimit(int max) implements Predicate<String> {
    @Override
    public boolean test(String text) {
      return new StringTokenizer(text).countTokens() <= max;
    }
  }

  @Parseable
  record Post(@MaxWords(max = 3) String title, List<@MaxWords(max = 1) String> tags) {}

  // docs:end attributes

  // docs:begin context
  record Plan(int seats) {}

  @Parseable
  record Team(int seats) {
    @Check(code = "over_plan", message = "is more than your plan allows")
    static boolean withinPlan(int seats, @Context Plan plan) {
      return seats <= plan.seats();
    }
  }

  // docs:end context

  // docs:begin transforms
  record Money(long cents) {} // Imagine that a library declares it.

  static class ToMoney implements Codec<@Digits(integer = 9, fraction = 2) BigDecimal, Money> {
    @Override
    public Result<Money> apply(BigDecimal amount) {
      return Result.ok(new Money(amount.movePointRight(2).longValueExact()));
    }

    @Override
    public BigDecimal encode(Money money) {
      return BigDecimal.valueOf(money.cents(), 2);
    }
  }

  @Parseable(transforms = ToMoney.class)
  record Invoice(Money total, Map<String, List<Money>> lines) {}

  // docs:end transforms

  @Test
  void aPredicate() {
    assertThat(Parsers.validate(new Booking(3)).issues().get(0).message())
        .isEqualTo("must be even");
  }

  @Test
  void attributesReachTheRuleTheIssueAndTheSchema() {
    Issue issue =
        Parsers.parse(Post.class, Input.json("{\"title\":\"a b\",\"tags\":[\"a b\"]}"))
            .issues()
            .get(0);
    assertThat(issue.toString()).isEqualTo("tags[0] must have at most 1 words");
    assertThat(issue.params()).isEqualTo(Map.of("max", 1));
    assertThat(Parsers.of(Post.class).jsonSchema()).contains("\"x-max-words\": 3");
  }

  @Test
  void context() {
    Input input = Input.json("{\"seats\":6}");
    // docs:begin with-context
    Options options = Options.defaults().withContext(Plan.class, new Plan(5));
    Result<Team> team = Parsers.parse(Team.class, input, options);
    // docs:end with-context
    assertThat(team.issues()).extracting(Issue::code).containsExactly("over_plan");
    assertThatThrownBy(() -> Parsers.parse(Team.class, input))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("Plan", "withContext");
  }

  @Test
  void aForeignType() {
    assertThat(
            Parsers.parse(Invoice.class, Input.json("{\"total\":1.5,\"lines\":{\"a\":[2]}}"))
                .orElseThrow())
        .isEqualTo(new Invoice(new Money(150), Map.of("a", List.of(new Money(200)))));
  }
}
