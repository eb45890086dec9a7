package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.assay.Input;
import dev.assay.InvalidInputException;
import dev.assay.Issue;
import dev.assay.Result;
import dev.assay.Transformer;
import dev.assay.annotations.Check;
import dev.assay.annotations.Default;
import dev.assay.annotations.Digits;
import dev.assay.annotations.ExactlyOne;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Refine;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Size;
import dev.assay.annotations.Transform;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserRulesTest {
  static final class Divides implements Predicate<Integer> {
    @Override
    public boolean test(Integer n) {
      return 12 % n == 0;
    }
  }

  static final class Ascending implements Predicate<List<Integer>> {
    @Override
    public boolean test(List<Integer> list) {
      return list.equals(list.stream().sorted().toList());
    }
  }

  @Parseable(naming = Naming.SNAKE_CASE)
  @ExactlyOne({"byCard", "byCash"})
  record Bill(
      @Refine(value = Ascending.class, code = "unsorted")
          List<@Min(1) @Refine(Divides.class) Integer> shares,
      @Min(0) int total,
      Optional<@Size(min = 4) String> byCard,
      @Nullable Boolean byCash) {
    Bill {
      if (total == 13) {
        throw new InvalidInputException(Issue.of("unlucky", "is unlucky").at("byCash"));
      }
      if (total == 14) {
        throw new IllegalArgumentException("the input was " + shares);
      }
      if (total == 15) {
        throw new IllegalStateException();
      }
    }

    @Check(at = "total")
    static List<Issue> addsUp(List<Integer> shares, int total) {
      return shares.stream().mapToInt(n -> n).sum() <= total
          ? List.of()
          : List.of(Issue.of("short", "is short"));
    }

    @Check(code = "large")
    boolean small() {
      return total < 100;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'shares':[1,2],'total':3,'by_cash':true} | Bill[shares=[1, 2], total=3, byCard=Optional.empty, byCash=true]
          {'shares':[5,0,'x'],'total':0,'by_cash':true} | shares[0]:custom shares[1]:too_small shares[2]:invalid_type
          {'shares':[2,1],'total':0,'by_cash':true} | shares:unsorted
          {'shares':[2],'total':1} | :required total:short
          {'shares':[2],'by_card':'x'} | by_card:too_small total:required
          {'shares':[],'total':1,'by_card':1,'by_cash':false} | by_card:invalid_type :not_allowed
          {'shares':[],'total':13,'by_cash':true} | by_cash:unlucky
          {'shares':[],'total':100,'by_cash':true} | :large
          """)
  void eachRuleRunsExactlyWhenItsInputsAreValid(String json, String expected) {
    assertThat(strict(Bill.class, json)).isEqualTo(expected);
  }

  @Test
  @SuppressWarnings("NullOptional") // It is the fault under test.
  void theValidatorRunsTheSameRules() {
    assertThat(outcome(Parsers.validate(new Bill(List.of(2), 1, Optional.of("x"), true))))
        .isEqualTo("by_card:too_small :not_allowed total:short");
    assertThat(outcome(Parsers.validate(new Bill(null, 100, null, null))))
        .isEqualTo("shares:required by_card:required");
    assertThat(outcome(Parsers.validate(new Bill(List.of(), 100, Optional.empty(), true))))
        .isEqualTo(":large");
  }

  @Test
  void aConstructorsOwnTextIsWithheldAndItsBugsPropagate() {
    assertThat(
            Parsers.parse(Bill.class, json("{'shares':[],'total':14,'by_cash':true}"))
                .issues()
                .pretty())
        .isEqualTo(" * is invalid");
    assertThatIllegalStateException()
        .isThrownBy(() -> strict(Bill.class, "{'shares':[],'total':15,'by_cash':true}"));
  }

  record Cents(long amount) {}

  static final class ToCents
      implements Transformer<@Digits(integer = 6, fraction = 2) BigDecimal, Cents> {
    @Override
    public Result<Cents> apply(BigDecimal amount) {
      return amount.signum() == 0
          ? Result.err(Issue.of("free", "is nothing"))
          : Result.ok(new Cents(amount.movePointRight(2).longValueExact()));
    }
  }

  static final class Length implements Transformer<String, Integer> {
    @Override
    public Result<Integer> apply(String text) {
      return Result.ok(text.length());
    }
  }

  @Parseable
  record Price(
      @Transform(ToCents.class) Optional<Cents> price,
      @Default("ab") @Transform(Length.class) @Max(3) int length) {}

  @Test
  void aTransformerGetsCheckedInputAndItsResultIsCheckedToo() {
    assertThat(strict(Price.class, "{'price':1.5}"))
        .isEqualTo("Price[price=Optional[Cents[amount=150]], length=2]");
    assertThat(strict(Price.class, "{'price':1.555,'length':'long'}"))
        .isEqualTo("price:too_precise length:too_big");
    assertThat(strict(Price.class, "{'price':0,'length':1}"))
        .isEqualTo("price:free length:invalid_type");
    assertThat(outcome(Parsers.parse(Price.class, Input.of(Map.of("price", new Cents(7))))))
        .contains("amount=7");
  }

  @Parseable(shape = Shape.TUPLE)
  record Interval(int low, @Min(0) int high) {
    @Check(at = "high")
    static boolean ordered(int low, int high) {
      return low <= high;
    }
  }

  @Parseable(shape = Shape.VALUE)
  record Odd(@Min(0) int value) {
    @Check
    static boolean odd(int value) {
      return value % 2 == 1;
    }
  }

  @Test
  void rulesOfTuplesAndValuesStandWhereTheInputIs() {
    assertThat(strict(Interval.class, "[2,1]")).isEqualTo("[1]:custom");
    assertThat(strict(Interval.class, "[2,-1]")).isEqualTo("[1]:too_small");
    assertThat(strict(Interval.class, "[2]")).isEqualTo(":too_small");
    assertThat(strict(Odd.class, "2")).isEqualTo(":custom");
    assertThat(strict(Odd.class, "-2")).isEqualTo(":too_small");
  }

  @Parseable
  record Checkout(@Flatten(prefix = "first_") Payer payer) {
    record Payer(@Flatten(prefix = "pay_") Means means) {}

    @ExactlyOne({"card", "cash"})
    record Means(Optional<String> card, Optional<String> cash) {}
  }

  @Test
  void aFlattenedChoiceNamesItsKeysWithTheirPrefixes() {
    String expected = " * must have exactly one of 'first_pay_card' or 'first_pay_cash'";
    assertThat(Parsers.parse(Checkout.class, Input.json("{}")).issues().pretty())
        .isEqualTo(expected);
    Checkout.Means both = new Checkout.Means(Optional.of("a"), Optional.of("b"));
    assertThat(Parsers.validate(new Checkout(new Checkout.Payer(both))).issues().pretty())
        .isEqualTo(expected);
  }
}
