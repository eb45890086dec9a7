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
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Check;
import dev.assay.annotations.ConstraintSet;
import dev.assay.annotations.Context;
import dev.assay.annotations.Digits;
import dev.assay.annotations.Meta;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Refine;
import dev.assay.annotations.Trim;
import dev.assay.tests.manual.ManualPage;
import java.lang.annotation.Target;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** The examples of the page on your own rules and types. */
class ManualTest {
  private static final ManualPage PAGE = ManualPage.at("docs/guides/extending.md");

  // docs:begin check
  @Parseable
  record Stay(LocalDate arrival, LocalDate departure, @Min(1) int guests) {
    @Check(at = "departure", message = "must be after the arrival")
    static boolean ordered(LocalDate arrival, LocalDate departure) {
      return departure.isAfter(arrival);
    }
  }

  // docs:end check

  // docs:begin refine
  record Even() implements Predicate<Integer> {
    @Override
    public boolean test(Integer number) {
      return number % 2 == 0;
    }
  }

  @Parseable
  record Match(@Refine(value = Even.class, message = "must be even, got {actual}") int players) {}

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
  record Post(@MaxWords(max = 3) String title, List<@MaxWords(max = 2) String> tags) {}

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

  @Parseable(encodable = true, transforms = ToMoney.class)
  record Invoice(Money total, List<Money> lines) {}

  // docs:end transforms

  @Test
  void aSecondStage() {
    Set<LocalDate> fullDays = Set.of(LocalDate.of(2026, 7, 1));
    Input input = Input.form("arrival=2026-07-01&departure=2026-07-03&guests=2");
    // docs:begin stage
    Issue full = Issue.of("full", "is fully booked").at("arrival");
    Parser<Stay> available =
        Parsers.of(Stay.class)
            .flatMap(
                stay -> fullDays.contains(stay.arrival()) ? Result.err(full) : Result.ok(stay));
    // docs:end stage
    PAGE.shows("stage", available.parse(input).issues().pretty());
  }

  @Test
  void attributesReachTheIssueAndTheSchema() {
    Issue issue = Parsers.validate(new Post("a b c d", List.of())).issues().get(0);
    assertThat(issue.params()).isEqualTo(Map.of("max", 3));
    assertThat(Parsers.of(Post.class).jsonSchema()).contains("\"x-max-words\": 3");
  }

  @Test
  void context() {
    // docs:begin with-context
    Options options = Options.defaults().withContext(Plan.class, new Plan(5));
    Result<Team> team = Parsers.parse(Team.class, Input.json("{\"seats\": 6}"), options);
    // docs:end with-context
    PAGE.shows("context", team.issues().pretty());
    assertThat(team.issues()).extracting(Issue::code).containsExactly("over_plan");
    assertThatThrownBy(() -> Parsers.validate(new Team(6)))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("Plan", "withContext");
  }

  @Test
  void aCodecAlsoWrites() {
    assertThat(Parsers.toJson(new Invoice(new Money(150), List.of(new Money(150)))))
        .isEqualTo("{\"total\":1.50,\"lines\":[1.50]}");
  }
}
