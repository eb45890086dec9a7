package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.coerced;
import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.RawJson;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Default;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Unknown;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Fallbacks, and the ways in which a union's tag or an enum's name can be written. */
class TagsTest {
  @Parseable(naming = Naming.SNAKE_CASE)
  enum Status {
    PAID,
    PAST_DUE,
    @Fallback
    OTHER
  }

  enum Plain {
    A,
    @Fallback
    UNKNOWN
  }

  @Parseable(tagType = int.class)
  enum Priority {
    @Name("10")
    LOW,
    @Name("-20")
    @Alias("20")
    HIGH
  }

  @Parseable(tagType = int.class)
  enum Code {
    @Name("1")
    ONE,
    @Fallback
    @Name("0")
    UNKNOWN
  }

  @Parseable(tagType = boolean.class)
  enum Switch {
    @Name("true")
    ON,
    @Name("false")
    OFF
  }

  @Parseable
  record Names(
      Optional<Status> status,
      Optional<Plain> plain,
      Optional<Priority> priority,
      Optional<Code> code,
      Optional<Switch> on,
      @Default("{}") Map<Priority, Integer> counts,
      @Default("10") Priority level) {}

  @Test
  void anUnknownNameFallsBackButNoOtherKindOfValue() {
    assertThat(strict(Status.class, "'paused'")).isEqualTo("OTHER");
    assertThat(coerced(Status.class, "'Past Due'")).isEqualTo("PAST_DUE");
    assertThat(strict(Status.class, "3")).isEqualTo(":invalid_type");
    assertThat(strict(Status.class, "null")).isEqualTo(":required");
    assertThat(strict(Code.class, "7")).isEqualTo("UNKNOWN");
    assertThat(strict(Code.class, "'7'")).isEqualTo(":invalid_type");
    assertThat(strict(Code.class, "7.5")).isEqualTo(":invalid_type");
  }

  @Test
  void anEnumWithoutAParserFallsBackAloneAsItDoesInARecord() {
    assertThat(strict(Plain.class, "'B'")).isEqualTo("UNKNOWN");
    assertThat(strict(Names.class, "{'plain':'B'}")).contains("plain=Optional[UNKNOWN]");
  }

  @Test
  void namesMayBeNumbersOrBooleans() {
    assertThat(strict(Names.class, "{'priority':20,'on':false,'counts':{'10':1}}"))
        .contains("priority=Optional[HIGH]", "on=Optional[OFF]", "counts={LOW=1}", "level=LOW");
    assertThat(strict(Priority.class, "1e1")).isEqualTo("LOW");
    assertThat(strict(Switch.class, "'true'")).isEqualTo(":invalid_type");
    assertThat(outcome(Parsers.parse(Names.class, Input.form("priority=010&on=yes"))))
        .contains("[LOW]", "[ON]");
    assertThat(Parsers.parse(Priority.class, json("1")).issues().get(0).params().get("allowed"))
        .isEqualTo(List.of(10L, -20L));
    assertThat(outcome(Parsers.parse(Priority.class, Input.of(Priority.HIGH)))).isEqualTo("HIGH");
  }

  @Parseable(discriminator = "type", unknown = Unknown.REJECT)
  sealed interface Event {
    @Name("paid")
    @Alias("settled")
    record Paid(@Min(1) int cents) implements Event {}

    @Fallback
    record Other(String type, @Rest Map<String, Object> content) implements Event {}
  }

  @Test
  void anUnknownTagFallsBackWithAllThatCameWithIt() {
    assertThat(strict(Event.class, "{'type':'new','id':7}"))
        .isEqualTo("Other[type=new, content={id=7}]");
    assertThat(strict(Event.class, "{'id':null,'type':'new'}"))
        .isEqualTo("Other[type=new, content={id=null}]");
    assertThat(outcome(Parsers.parse(Event.class, Input.form("type=new&id=7"))))
        .isEqualTo("Other[type=new, content={id=7}]");
    assertThat(strict(Event.class, "{'type':'paid','cents':0}")).isEqualTo("cents:too_small");
    assertThat(strict(Event.class, "{'type':7}")).isEqualTo("type:invalid_type");
    assertThat(Parsers.parse(Event.class, json("{}")).issues().pretty())
        .isEqualTo(" * type is required, and must be 'paid'");
  }

  @SuppressWarnings("assay.flatten-unknown")
  @Parseable
  record Receipt(@Flatten Event.Paid paid, String type) {}

  @Test
  void aMemberOnItsOwnMindsItsTag() {
    assertThat(strict(Event.Paid.class, "{'cents':1}")).isEqualTo("Paid[cents=1]");
    assertThat(strict(Event.Paid.class, "{'type':'settled','cents':1}")).isEqualTo("Paid[cents=1]");
    assertThat(strict(Event.Paid.class, "{'type':'refunded','cents':1}"))
        .isEqualTo("type:not_allowed");
    assertThat(strict(Reply.Done.class, "{'ok':false,'id':1}")).isEqualTo("ok:not_allowed");
    assertThat(strict(Receipt.class, "{'type':'x','cents':1}"))
        .isEqualTo("Receipt[paid=Paid[cents=1], type=x]");
  }

  @Parseable(discriminator = "type", defaultTag = "card", naming = Naming.SNAKE_CASE)
  sealed interface Method {
    record Cash() implements Method {}

    record Card(String last4) implements Method {}
  }

  @Test
  void onlyAMissingTagIsTheDefault() {
    assertThat(strict(Method.class, "{'last4':'1'}")).isEqualTo("Card[last4=1]");
    assertThat(strict(Method.class, "{'type':'cash'}")).isEqualTo("Cash[]");
    assertThat(strict(Method.class, "{'type':null}")).isEqualTo("type:required");
    assertThat(strict(Method.class, "{'type':'gold'}")).isEqualTo("type:not_allowed");
    assertThat(outcome(Parsers.parse(Method.class, Input.env(Map.of("A_LAST4", "1"), "A"))))
        .isEqualTo("Card[last4=1]");
  }

  @Parseable(discriminator = "t", content = "c", naming = Naming.SNAKE_CASE)
  sealed interface Figure {
    record Circle(@Min(1) int radius, Optional<String> t) implements Figure {}

    @Parseable(shape = Shape.VALUE)
    record Label(String text) implements Figure {}

    @Parseable(shape = Shape.TUPLE)
    record Line(int from, int to) implements Figure {}

    record Dot() implements Figure {}

    @Fallback
    record Other(String t, Optional<RawJson> c) implements Figure {}
  }

  @Test
  void contentMayStandBesideItsTag() {
    assertThat(strict(Figure.class, "{'c':{'radius':2,'t':'x'},'t':'circle'}"))
        .isEqualTo("Circle[radius=2, t=Optional[x]]");
    assertThat(strict(Figure.class, "{'t':'label','c':'hi'}")).isEqualTo("Label[text=hi]");
    assertThat(strict(Figure.class, "{'t':'line','c':[1,'2']}")).isEqualTo("c[1]:invalid_type");
    assertThat(strict(Figure.class, "{'t':'circle'}")).isEqualTo("c:required");
    assertThat(strict(Figure.class, "{'t':'label','c':'a','c':'b'}")).isEqualTo("c:duplicate");
    for (String content : List.of("", ",'c':null", ",'c':{}")) {
      assertThat(strict(Figure.class, "{'t':'dot'" + content + "}")).isEqualTo("Dot[]");
    }
    assertThat(strict(Figure.class, "{'t':'arc','c':[1, 2]}"))
        .isEqualTo("Other[t=arc, c=Optional[[1, 2]]]");
    assertThat(outcome(Parsers.parse(Figure.class, Input.form("t=circle&c.radius=0"))))
        .isEqualTo("c.radius:too_small");
  }

  @Parseable(wrapped = true, naming = Naming.SNAKE_CASE)
  sealed interface Step {
    record MoveBy(@Max(9) int by) implements Step {}

    @Parseable(shape = Shape.VALUE)
    record Say(String text) implements Step {}

    record Stop() implements Step {}
  }

  @Parseable(wrapped = true)
  sealed interface Command {
    record Go(int to) implements Command {}

    @Fallback
    @Parseable(shape = Shape.VALUE)
    record Other(RawJson json) implements Command {}
  }

  @Parseable
  record Script(
      @Default("[\"stop\", {\"say\": \"hi\"}]") List<Step> steps,
      @Default("{\"t\":\"dot\"}") Figure figure,
      @Default("{\"last4\":\"1\"}") Method method) {}

  @Test
  void aTagMayWrapItsContent() {
    assertThat(strict(Step.class, "{'move_by':{'by':1}}")).isEqualTo("MoveBy[by=1]");
    assertThat(strict(Step.class, "{'move_by':{'by':10}}")).isEqualTo("move_by.by:too_big");
    assertThat(strict(Step.class, "'stop'")).isEqualTo("Stop[]");
    assertThat(strict(Step.class, "'say'")).isEqualTo("say:required");
    assertThat(strict(Step.class, "{'jump':1}")).endsWith(":not_allowed");
    assertThat(strict(Step.class, "{}")).isEqualTo(":required");
    assertThat(strict(Step.class, "{'say':'a','stop':{}}")).endsWith(":not_allowed");
    assertThat(outcome(Parsers.parse(Step.class, Input.env(Map.of("A_MOVE_BY_BY", "2"), "A"))))
        .isEqualTo("MoveBy[by=2]");
    assertThat(strict(Command.class, "{'Fly': 1}")).isEqualTo("Other[json={\"Fly\": 1}]");
    assertThat(strict(Command.class, "'Fly'")).isEqualTo("Other[json=\"Fly\"]");
    assertThat(strict(Script.class, "{}"))
        .isEqualTo("Script[steps=[Stop[], Say[text=hi]], figure=Dot[], method=Card[last4=1]]");
  }

  @Parseable(discriminator = "ok", tagType = boolean.class)
  sealed interface Reply {
    @Name("true")
    record Done(int id) implements Reply {}

    @Name("false")
    record Failed(String error) implements Reply {}
  }

  @Parseable(discriminator = "op", tagType = int.class)
  sealed interface Frame {
    @Name("1")
    record Ping() implements Frame {}

    @Fallback
    record Other(String op, @Rest Map<String, Object> rest) implements Frame {}
  }

  @Test
  void tagsMayBeNumbersOrBooleans() {
    assertThat(strict(Reply.class, "{'error':'x','ok':false}")).isEqualTo("Failed[error=x]");
    assertThat(strict(Reply.class, "{'ok':'true','id':1}")).isEqualTo("ok:invalid_type");
    assertThat(strict(Frame.class, "{'op':1}")).isEqualTo("Ping[]");
    assertThat(strict(Frame.class, "{'op':9,'d':1}")).isEqualTo("Other[op=9, rest={d=1}]");
  }
}
