package dev.assay.cursor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.Input;
import dev.assay.InvalidInputException;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.RawJson;
import dev.assay.Result;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Cursor;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Fields;
import dev.assay.spi.Items;
import dev.assay.spi.Keys;
import dev.assay.spi.Scalars;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Calls the cursor as generated code would, for shapes that rewrite or revisit their input. */
class CursorTest {
  private static final BaseParser<Object> INT = parser(Cursor::readInt);
  private static final BaseParser<Object> EMPTY = record(Keys.builder().build());

  @SuppressWarnings("serial")
  private static BaseParser<Object> parser(Function<Cursor, Object> read) {
    return new BaseParser<>() {
      @Override
      public Object read(Cursor in) {
        return read.apply(in);
      }

      @Override
      public Descriptor descriptor() {
        return Descriptor.of(Object.class);
      }
    };
  }

  /** Reads each component as an int. */
  private static BaseParser<Object> record(Keys keys) {
    return parser(in -> ints(in, in.fields(keys)));
  }

  private static Object ints(Cursor in, Fields fields) {
    List<Integer> values = new ArrayList<>();
    while (fields != null && fields.next()) {
      values.add(in.readInt());
    }
    return fields != null && fields.end() ? values : null;
  }

  private static Object list(Items<Object> items, Function<Cursor, Object> item, Cursor in) {
    while (items != null && items.next()) {
      items.add(item.apply(in));
    }
    return items == null ? null : items.toList();
  }

  private static String outcome(Parser<?> parser, Input input) {
    return parser
        .parse(input)
        .fold(
            String::valueOf,
            issues -> issues.stream().map(i -> i.path() + ":" + i.code()).collect(joining(" ")));
  }

  private static String outcome(Parser<?> parser, String json) {
    return outcome(parser, Input.json(json.replace('\'', '"')));
  }

  @Test
  void splitsTextAndTakesArrays() {
    Parser<?> parser =
        parser(
            in -> {
              Cursor pieces = in.split(";");
              return list(pieces.items(), INT::read, pieces);
            });
    assertThat(outcome(parser, "' 1;;2 ;'")).isEqualTo("[1, 2]");
    assertThat(outcome(parser, "'1;x'")).isEqualTo("[1]:invalid_format");
    assertThat(outcome(parser, "[1]")).isEqualTo("[1]");
    assertThat(outcome(parser, "1")).isEqualTo(":invalid_type");
    assertThat(outcome(parser, "null")).isEqualTo(":required");
    assertThat(outcome(parser, Input.text("1;2"))).isEqualTo("[1, 2]");
    assertThat(outcome(parser, Input.text("[1,2]"))).isEqualTo("[1, 2]");
  }

  @Test
  void takesOneValueForAList() {
    BaseParser<Object> item = record(Keys.builder().required("n").build());
    Parser<?> parser = parser(in -> list(in.oneOrMany(9), item::read, in));
    assertThat(outcome(parser, "{'n':1}")).isEqualTo("[[1]]");
    assertThat(outcome(parser, "[{'n':1},{}]")).isEqualTo("[1].n:required");
    assertThat(outcome(parser, "{}")).isEqualTo("n:required");
    assertThat(outcome(parser, "null")).isEqualTo(":required");
    assertThat(outcome(parser, Input.form("n=1"))).isEqualTo("[[1]]");
    assertThat(outcome(parser, Input.text("{\"n\":1}"))).isEqualTo("[[1]]");
  }

  @Test
  void readsJsonInTextStrictly() {
    Parser<?> parser =
        parser(
            in -> {
              Cursor inner = in.jsonText();
              return inner == null ? null : list(inner.items(), INT::read, inner);
            });
    assertThat(outcome(parser, "'[1]'")).isEqualTo("[1]");
    assertThat(outcome(parser, "'[1'")).isEqualTo(":invalid_format");
    assertThat(outcome(parser, "[1]")).isEqualTo(":invalid_type");
    assertThat(outcome(parser, Input.text("[\"1\"]"))).isEqualTo("[0]:invalid_type");
  }

  @Test
  void readsAWrappedUnion() {
    Keys tags = Keys.builder().required("go").optional("stop").rejectUnknown().build();
    Parser<?> parser =
        parser(
            in ->
                in.readWrapped(
                    tags,
                    Scalars.tags(new String[] {"go"}, new String[] {"stop"}),
                    List.of(INT, EMPTY),
                    false));
    assertThat(outcome(parser.list(), "[{'go':1},'stop',{'stop':{}},{'stop':null}]"))
        .isEqualTo("[1, [], [], []]");
    assertThat(outcome(parser.list(), "[{'go':'x'},'go',{},{'go':1,'stop':{}},{'fly':1},'fly',1]"))
        .isEqualTo(
            "[0].go:invalid_type [1].go:required [2]:required [3]:not_allowed [4].fly:not_allowed"
                + " [5]:not_allowed [6]:invalid_type");
    assertThat(outcome(parser, Input.form("go=1"))).isEqualTo("1");
    assertThat(outcome(parser, Input.form("fly=1"))).isEqualTo("fly:not_allowed");
    assertThat(outcome(parser, Input.env(Map.of("GO", "1"), ""))).isEqualTo("1");
  }

  @Test
  void aWrappedFallbackReadsTheWholeValue() {
    Keys tags = Keys.builder().required("go").rest("Other", false).build();
    BaseParser<Object> any = BaseParser.from(Primitives.any());
    List<String> heard = new ArrayList<>();
    Parser<?> parser =
        parser(
                in ->
                    in.readWrapped(
                        tags, Scalars.tags(new String[] {"go"}), List.of(INT, any), true))
            .list()
            .with(Options.defaults().withWarnings(w -> heard.add(w.path() + ":" + w.code())));
    assertThat(outcome(parser, "[{'fly':[1]},'fly',{'go':1}]"))
        .isEqualTo("[{fly=[1]}, {fly={}}, 1]");
    assertThat(heard).containsExactly("[0]:fallback", "[1]:fallback");
  }

  @Test
  void heldIssuesCountTowardsTheLimit() {
    Parser<?> parser =
        parser(in -> in.issues().hold(in.issues().count(), in.readInt()))
            .map(result -> ((Result<?>) result).isOk())
            .list();
    assertThat(outcome(parser, "[1,'x',2]")).isEqualTo("[true, false, true]");
    assertThat(outcome(parser, "[1,x]")).isEqualTo(":syntax");
    assertThat(outcome(parser.with(Options.defaults().withMaxIssues(1)), "['x','x']"))
        .isEqualTo(":limit");
  }

  @Test
  void aMissingTagMayHaveADefault() {
    Keys key = Keys.builder().optional("t").build();
    Parser<?> parser =
        parser(
            in -> {
              int member = in.readTag(key, Scalars.tags(new String[] {"a"}, new String[] {"b"}), 1);
              return member < 0 ? null : member + "" + EMPTY.read(in);
            });
    assertThat(outcome(parser.list(), "[{'t':'a'},{},{'x':1}]")).isEqualTo("[0[], 1[], 1[]]");
    assertThat(outcome(parser, "{'t':null}")).isEqualTo("t:required");
  }

  @Test
  void aMemberOnItsOwnRefusesAnotherTag() {
    Parser<?> parser = record(Keys.builder().tag("t", "dog", "hound").rejectUnknown().build());
    assertThat(outcome(parser.list(), "[{},{'t':'hound'},{'t':null},{'t':'cat'}]"))
        .isEqualTo("[3].t:not_allowed");
    assertThat(outcome(parser, Input.form("t=DOG"))).isEqualTo("[]");
  }

  @Test
  void aTupleMayLeaveOutItsTail() {
    Keys keys = Keys.builder().required("x").optional("y").buildTuple(1);
    Parser<?> parser = parser(in -> ints(in, in.positions(keys)));
    assertThat(outcome(parser.list(), "[[],[1],[1,2],[1,2,3]]"))
        .isEqualTo("[0]:too_small [3]:too_big");
  }

  @Test
  void rawJsonIsKeptAsWritten() {
    Parser<RawJson> parser = Parser.forType(RawJson.class);
    assertThat(outcome(parser.list(), "[ [1.10,  2] ,'x']")).isEqualTo("[[1.10,  2], \"x\"]");
    assertThat(outcome(parser, "null")).isEqualTo(":required");
    assertThat(outcome(parser, Input.of(Map.of("a", List.of(1))))).isEqualTo("{\"a\":[1]}");
    assertThat(outcome(parser, Input.text("[1, 2]"))).isEqualTo("[1, 2]");
    assertThat(outcome(parser, Input.text("x"))).isEqualTo(":invalid_format");
    assertThat(outcome(parser, Input.form("a=1"))).isEqualTo("{\"a\":\"1\"}");
    assertThatThrownBy(() -> RawJson.of("[1,")).isInstanceOf(InvalidInputException.class);
  }
}
