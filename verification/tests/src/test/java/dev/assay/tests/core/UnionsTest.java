package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.COERCE;
import static dev.assay.tests.core.Outcomes.coerced;
import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Email;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Hostname;
import dev.assay.annotations.Min;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Refine;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Unknown;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnionsTest {
  @Parseable(discriminator = "op", naming = Naming.KEBAB_CASE, unknown = Unknown.REJECT)
  sealed interface Expression {
    record PlainNumber(@Min(0) int n) implements Expression {}

    @Name("-")
    @Alias("neg")
    record Negation(Expression of) implements Expression {}
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'op':'plain-number','n':1} | PlainNumber[n=1]
          {'of':{'n':1,'op':'plain-number'},'op':'neg'} | Negation[of=PlainNumber[n=1]]
          {'of':{'n':-1,'m':1,'op':'plain-number'},'op':'-'} | of.n:too_small of.m:unknown_field
          {'n':1} | op:required
          {'op':null} | op:required
          {'op':'+','n':'x'} | op:not_allowed
          {'op':1} | op:invalid_type
          {'op':'plain-number','n':1,'op':'-'} | op:duplicate
          {'op':'-','of':[]} | of:invalid_type
          {'n':1,,'op':'-'} | :syntax
          """)
  void tagged(String json, String expected) {
    assertThat(strict(Expression.class, json)).isEqualTo(expected);
  }

  @Test
  void aMissingTagListsTheTags() {
    assertThat(Parsers.parse(Expression.class, json("{}")).issues().pretty())
        .isEqualTo(" * op is required, and must be 'plain-number' or '-'");
  }

  @Test
  void theValidatorFollowsTheMember() {
    assertThat(
            outcome(
                Parsers.of(Expression.class)
                    .parse(Input.of(new Expression.Negation(new Expression.PlainNumber(-1))))))
        .isEqualTo("of.n:too_small");
  }

  @Parseable(untagged = true)
  sealed interface Target {
    @Parseable(shape = Shape.VALUE)
    record Host(@Hostname String name) implements Target {}

    @Parseable(shape = Shape.VALUE)
    record Port(@Min(1) int number) implements Target {}

    record Pair(String host, @Min(1) int port) implements Target {}

    @Parseable(shape = Shape.TUPLE)
    record Span(int from, @Min(1) int to) implements Target {}
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'db' | Host[name=db]
          80 | Port[number=80]
          0 | :too_small
          {'host':'db','port':0} | port:too_small
          {'host':'db'} | :no_match
          {'host':'db','port':null} | port:required
          [1,2] | Span[from=1, to=2]
          [1,0] | [1]:too_small
          [1] | :too_small
          [1,2,3] | :too_big
          true | :no_match
          null | :required
          [1, | :syntax
          """)
  void untagged(String json, String expected) {
    assertThat(strict(Target.class, json)).isEqualTo(expected);
  }

  @Test
  void causesStandAtTheirRealPaths() {
    Issue issue =
        Parsers.of(Target.class).list().parse(json("[80,{'host':'db'},81]")).issues().get(0);
    assertThat(outcome(Result.err(issue.causes())))
        .isEqualTo("[1]:invalid_type [1]:invalid_type [1].port:required [1]:invalid_type");
  }

  @Test
  void aMemberThatNeedsNoCoercionWinsFirst() {
    Parser<Object> parser = Primitives.string().<Object>map(text -> "text").or(Primitives.int32());
    assertThat(outcome(parser.parse(json("7"), COERCE))).isEqualTo("7");
    assertThat(outcome(parser.parse(json("true"), COERCE))).isEqualTo("text");
  }

  @Test
  void aMemberThatFailsDoesNotUseUpTheLimitOnIssues() {
    Parser<Object> parser =
        Primitives.int32().list().<Object>map(list -> list).or(Primitives.string().list());
    assertThat(outcome(parser.parse(json("['a','b','c']"), Options.defaults().withMaxIssues(1))))
        .isEqualTo("[a, b, c]");
  }

  @Parseable(untagged = true)
  sealed interface Ambiguous {
    record Left(Optional<Ambiguous> next, int left) implements Ambiguous {}

    record Right(Optional<Ambiguous> next, int right) implements Ambiguous {}
  }

  @Test
  void nestedUnionsAreReadOnceAtAnyDepth() {
    String deep = "{'next':".repeat(100) + "null" + ",'right':1}".repeat(100);
    assertThat(strict(Ambiguous.class, deep)).startsWith("Right[next=Optional[Right[");
    assertThat(coerced(Ambiguous.class, deep.replace("1", "'1'"))).startsWith("Right[");
    assertThat(strict(Ambiguous.class, deep.replace("null", "7")))
        .isEqualTo("next.".repeat(99) + "next:no_match");
    Input many = json(Collections.nCopies(300, deep).toString());
    assertThat(Parsers.of(Ambiguous.class).list().parse(many).orElseThrow()).hasSize(300);
  }

  @Test
  void nestedUnionsAreReadOnceFromTreesAndText() {
    Object tree = Map.of("right", 1);
    StringBuilder form = new StringBuilder("right=1");
    for (int depth = 1; depth < 60; depth++) {
      tree = Map.of("next", tree, "right", 1);
      form.append('&').append("next.".repeat(depth)).append("right=1");
    }
    assertThat(Parsers.parse(Ambiguous.class, Input.of(tree)).orElseThrow())
        .isEqualTo(Parsers.parse(Ambiguous.class, Input.form(form.toString())).orElseThrow());
  }

  @Parseable
  record Label(Optional<String> id) {}

  @Parseable
  record Nest(@Flatten Label label, Optional<Nest> next, Optional<String> text) {}

  @Test
  void aDeepFlattenIsWithinTheBudget() {
    String leaf = "{'text':'" + "a".repeat(100_000) + "'}";
    assertThat(strict(Nest.class, "{'next':".repeat(120) + leaf + "}".repeat(120)))
        .startsWith("Nest[");
  }

  @Test
  void aLongListOfUnionsIsWithinTheBudget() {
    Input many = json("[" + "[1,2],".repeat(200_000) + "80]");
    assertThat(Parsers.of(Target.class).list().parse(many).orElseThrow()).hasSize(200_001);
  }

  static final class Never implements Predicate<Object> {
    @Override
    public boolean test(Object value) {
      return false;
    }
  }

  @Parseable(discriminator = "t")
  sealed interface Outer {
    @Parseable(discriminator = "t", naming = Naming.SNAKE_CASE)
    @Secret
    @Refine(Never.class)
    sealed interface Inner extends Outer {
      record PinCode(@Min(1) int n) implements Inner {}
    }
  }

  @Test
  void aNestedUnionKeepsItsNamingSecrecyAndRules() {
    assertThat(strict(Outer.class, "{'t':'pin_code','n':1}")).isEqualTo(":custom");
    assertThat(outcome(Parsers.of(Outer.class).parse(Input.of(new Outer.Inner.PinCode(1)))))
        .isEqualTo(":custom");
    assertThat(Parsers.parse(Outer.class, json("{'t':'pin_code','n':0}")).issues().pretty())
        .isEqualTo(" * n must be at least 1");
  }

  @Parseable(discriminator = "side")
  sealed interface Either<L, R> {
    record Left<L, R>(L value) implements Either<L, R> {}

    record Right<R, L>(R value) implements Either<L, R> {}
  }

  @Parseable
  record Answer(Either<@Email String, @Min(1) Integer> either) {}

  @Test
  void genericMembersGetTheUnionsArguments() {
    assertThat(strict(Answer.class, "{'either':{'side':'Right','value':1}}"))
        .isEqualTo("Answer[either=Right[value=1]]");
    assertThat(strict(Answer.class, "{'either':{'side':'Left','value':'x'}}"))
        .isEqualTo("either.value:invalid_format");
    assertThat(outcome(Parsers.validate(new Answer(new Either.Right<>(0)))))
        .isEqualTo("either.value:too_small");
  }

  @Test
  void aLateTagCostsNoBudgetAtAnyDepth() {
    String leaf = "{'n':1," + " ".repeat(100_000) + "'op':'plain-number'}";
    assertThat(strict(Expression.class, "{'of':".repeat(120) + leaf + ",'op':'-'}".repeat(120)))
        .isEqualTo("Negation[of=".repeat(120) + "PlainNumber[n=1]" + "]".repeat(120));
  }

  @Parseable
  record Settings(Optional<Expression> start) {}

  @Test
  void keysWithoutTheirTagAreNotDroppedFromAnOptionalUnion() {
    for (Input input :
        List.of(Input.form("start.n=1"), Input.env(Map.of("APP_START_N", "1"), "APP_"))) {
      assertThat(outcome(Parsers.parse(Settings.class, input))).isEqualTo("start.op:required");
    }
    assertThat(Parsers.parse(Settings.class, Input.form("start.n=")).orElseThrow().start())
        .isEmpty();
  }
}
