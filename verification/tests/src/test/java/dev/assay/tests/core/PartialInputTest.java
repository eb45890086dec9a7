package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.annotations.Check;
import dev.assay.annotations.Default;
import dev.assay.annotations.Email;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.IssueMessage;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.NullIf;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Input that leaves something out, or of which only a part is valid. */
class PartialInputTest {
  static final class Counter implements Supplier<Integer> {
    static final AtomicInteger NEXT = new AtomicInteger();

    @Override
    public Integer get() {
      return NEXT.incrementAndGet();
    }
  }

  @Parseable
  record Page(
      @Default(value = "20", onNull = true) @NullIf("-") int size,
      @Default(from = Counter.class) @Max(2) int seed,
      @Default(from = Counter.class, onNull = true) Optional<@Max(2) Integer> spare,
      @Default(value = "[1]", onNull = true) List<Integer> ids) {}

  @Test
  void nullMayMeanTheDefault() {
    assertThat(strict(Page.class, "{'size':null,'seed':1,'spare':1,'ids':null}"))
        .isEqualTo("Page[size=20, seed=1, spare=Optional[1], ids=[1]]");
    assertThat(strict(Page.class, "{'size':'-','seed':null,'spare':1}")).isEqualTo("seed:required");
  }

  @Test
  void aComputedDefaultIsAskedAtEachUseAndChecked() {
    Counter.NEXT.set(0);
    assertThat(strict(Page.class, "{'seed':0,'spare':0}")).startsWith("Page");
    assertThat(strict(Page.class, "{}")).contains("seed=1, spare=Optional[2]");
    assertThat(strict(Page.class, "{'spare':null}")).isEqualTo("spare:too_big seed:too_big");
  }

  @Parseable(shape = Shape.TUPLE)
  record Position(
      Optional<String> name,
      double x,
      Optional<Double> z,
      @Default("7") int m,
      @Default("[]") List<String> tags) {
    @Check
    static boolean odd(int m) {
      return m % 2 == 1;
    }
  }

  @Test
  void aTupleMayLeaveOutItsOptionalTail() {
    assertThat(strict(Position.class, "[null,1]"))
        .isEqualTo("Position[name=Optional.empty, x=1.0, z=Optional.empty, m=7, tags=[]]");
    assertThat(strict(Position.class, "['a',1,2,4]")).isEqualTo("[3]:custom");
    assertThat(strict(Position.class, "['a']")).isEqualTo(":too_small");
    assertThat(strict(Position.class, "['a',1,2,3,[],5]")).isEqualTo(":too_big");
  }

  @Parseable
  record Batch(
      List<Result<Item>> items,
      @Email @IssueMessage("is no address") Result<String> sender,
      Result<Optional<Integer>> count,
      @Secret Optional<Result<@Min(1) Integer>> pin) {
    record Item(@Min(1) int n) {}
  }

  @Test
  void aResultHoldsItsOwnIssues() {
    Batch batch =
        Parsers.parse(Batch.class, json("{'items':[{'n':1},{'n':0},7],'sender':'x','pin':-4711}"))
            .orElseThrow();
    assertThat(batch.items())
        .map(Outcomes::outcome)
        .containsExactly("Item[n=1]", "n:too_small", ":invalid_type");
    assertThat(batch.sender().issues().get(0).message()).isEqualTo("is no address");
    assertThat(outcome(batch.count())).isEqualTo("Optional.empty");
    assertThat(batch.pin().orElseThrow().issues().pretty())
        .contains("at least 1")
        .doesNotContain("4711");
    assertThat(Parsers.validate(batch).issues()).isEmpty();
    assertThat(outcome(Parsers.parse(Batch.class, json("{'items':[]}")).orElseThrow().sender()))
        .isEqualTo(":required");
  }

  @Test
  void aResultNeverHoldsSyntaxOrALimit() {
    assertThat(strict(Batch.class, "{'items':[{'n':1,}]}")).isEqualTo(":syntax");
    assertThat(strict(Batch.class, "{'items':[{'n':1e9999}]}")).endsWith(":limit");
    assertThat(strict(Batch.class, "{'items':[" + "7,".repeat(200) + "7]}")).endsWith(":limit");
  }

  @Test
  void theValidatorChecksWhatAResultHolds() {
    Batch batch =
        new Batch(
            List.of(Result.ok(new Batch.Item(0))),
            Result.ok("a@example.org"),
            Result.ok(Optional.empty()),
            Optional.empty());
    assertThat(outcome(Parsers.validate(batch))).isEqualTo("items[0].n:too_small");
  }

  @Parseable
  record Feed(List<Row> rows) {
    enum Kind {
      A,
      @Fallback
      OTHER
    }

    @SuppressWarnings("deprecation") // javac 17 warns of the constructor's parameter.
    record Row(Kind kind, @Deprecated Optional<String> fax, Optional<TagsTest.Event> event) {}
  }

  private static List<String> warnings(Input input) {
    return warnings(Feed.class, input);
  }

  private static List<String> warnings(Class<?> type, Input input) {
    List<String> heard = new ArrayList<>();
    Parsers.parse(
        type,
        input,
        Options.defaults().withWarnings(issue -> heard.add(issue.path() + ":" + issue.code())));
    return heard;
  }

  @Test
  void driftIsHeardAfterAParseThatSucceeded() {
    assertThat(
            warnings(
                json(
                    "{'rows':[{'kind':'A'},{'kind':'Z','fax':'1','new':1,'event':{'type':'x','y':1}}]}")))
        .containsExactly(
            "rows[1].kind:fallback",
            "rows[1].fax:deprecated",
            "rows[1].new:unknown_field",
            "rows[1].event.type:fallback");
    assertThat(warnings(Input.form("rows[0].kind=Z&rows[0].fax=&other=1")))
        .containsExactly("rows[0].kind:fallback", "other:unknown_field");
    assertThat(warnings(json("{'rows':[{'kind':'Z'},{}]}"))).isEmpty();
  }

  @Parseable
  @SuppressWarnings("deprecation") // javac 17 warns of the constructor's parameters.
  record Parcel(
      Optional<Point> at,
      @Deprecated @Flatten(prefix = "old_") Sender sender,
      @Deprecated @Rest Map<String, String> extras) {
    @Parseable(shape = Shape.TUPLE)
    record Point(int x, int y, @Deprecated OptionalInt z) {}

    record Sender(Optional<String> name, @Flatten Town town) {}

    record Town(Optional<String> zip) {}
  }

  @Test
  void aDeprecatedComponentWithoutAKeyIsHeardWhereItIsGiven() {
    assertThat(warnings(Parcel.class, json("{'at':[1,2,3],'old_name':'a','old_zip':'1','b':'c'}")))
        .containsExactly(
            "at[2]:deprecated", "old_name:deprecated", "old_zip:deprecated", "b:deprecated");
    assertThat(warnings(Parcel.class, Input.form("at=1&at=2&at=3&old_name=&old_zip=1")))
        .containsExactly("at[2]:deprecated", "old_zip:deprecated");
    assertThat(warnings(Parcel.class, json("{'at':[1,2]}"))).isEmpty();
  }

  @Test
  void theKeysOfADeprecatedFlattenedRecordAreDeprecatedInTheSchema() {
    Object schema =
        Parsers.of(Object.class)
            .parse(Input.json(Parsers.of(Parcel.class).jsonSchema()))
            .orElseThrow();
    assertThat(schema).extracting("properties.old_zip.deprecated").isEqualTo(true);
  }

  @Parseable
  record Server(OptionalInt port, Optional<Boolean> debug) {}

  @Test
  void aLongerVariableLeavesAnOptionalNumberEmpty() {
    Input input = Input.env(Map.of("APP_PORT_NAME", "http", "APP_DEBUG_LEVEL", "3"), "APP");
    assertThat(outcome(Parsers.parse(Server.class, input)))
        .isEqualTo("Server[port=OptionalInt.empty, debug=Optional.empty]");
  }
}
