package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.coerced;
import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.RawJson;
import dev.assay.Result;
import dev.assay.annotations.Default;
import dev.assay.annotations.JsonText;
import dev.assay.annotations.Min;
import dev.assay.annotations.OneOrMany;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Size;
import dev.assay.annotations.Split;
import dev.assay.annotations.Unique;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.DayOfWeek;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Lists and JSON that come inside another kind of value, and the further types. */
class EmbeddedValuesTest {
  @Parseable
  record Item(@Min(1) int n) {}

  @SuppressWarnings("ArrayRecordComponent")
  @Parseable
  record Policy(
      @OneOrMany @Default("read") List<@Size(min = 2) String> action,
      @OneOrMany Optional<Set<Item>> items,
      @OneOrMany @Default("[]") int[] ports) {}

  @Test
  void oneValueStandsForAList() {
    assertThat(strict(Policy.class, "{'items':{'n':1}}"))
        .contains("action=[read]", "items=Optional[[Item[n=1]]]");
    assertThat(strict(Policy.class, "{'action':['ab','c'],'items':{'n':0},'ports':'x'}"))
        .isEqualTo("action[1]:too_small items.n:too_small ports:invalid_type");
    assertThat(strict(Policy.class, "{'action':null}")).isEqualTo("action:required");
    assertThat(outcome(Parsers.parse(Policy.class, Input.form("action=ab&action=cd&items.n=2"))))
        .contains("[ab, cd]", "n=2");
  }

  @Parseable
  record Token(
      @Split(" ") @Default("a b") @Unique Set<String> scope,
      @Split("||") @Size(max = 3) Optional<List<Integer>> ids) {}

  @Test
  void aListMayBeOneString() {
    assertThat(strict(Token.class, "{'ids':'1|| 2 ||||3'}"))
        .isEqualTo("Token[scope=[a, b], ids=Optional[[1, 2, 3]]]");
    assertThat(strict(Token.class, "{'scope':'','ids':[1]}"))
        .isEqualTo("Token[scope=[], ids=Optional[[1]]]");
    assertThat(strict(Token.class, "{'scope':'a  a','ids':'1||x'}"))
        .isEqualTo("scope[1]:duplicate ids[1]:invalid_format");
    assertThat(strict(Token.class, "{'ids':['1']}")).isEqualTo("ids[0]:invalid_type");
    assertThat(outcome(Parsers.parse(Token.class, Input.strings(Map.of("scope", "x,y z")))))
        .contains("[x,y, z]");
  }

  @Parseable
  record Request(
      @JsonText Optional<Item> body,
      @JsonText @Size(max = 1) @Default("[]") List<Integer> ids,
      @JsonText Optional<Request> next,
      @Secret @JsonText Optional<Item> hidden) {}

  @Test
  void aStringMayHoldJson() {
    assertThat(outcome(request(Map.of("body", "{\"n\":2}", "ids", "[1]"))))
        .contains("Item[n=2]", "ids=[1]");
    assertThat(outcome(request(Map.of("next", "{\"body\":\"{\\\"n\\\":0}\"}"))))
        .isEqualTo("next.body.n:too_small");
    assertThat(outcome(request(Map.of("ids", "[1,2]")))).isEqualTo("ids:too_big");
    assertThat(outcome(request(Map.of("body", "{\"n\":0} x")))).isEqualTo("body:invalid_format");
    assertThat(outcome(request(Map.of("body", Map.of("n", 1))))).isEqualTo("body:invalid_type");
    assertThat(outcome(Parsers.parse(Request.class, Input.form("body=%7B%22n%22:3%7D"))))
        .contains("Item[n=3]");
  }

  @Test
  void jsonInAStringObeysTheOuterLimitsAndSecrets() {
    Input deep = Input.of(Map.of("body", "{\"n\":1,\"x\":[[[]]]}"));
    assertThat(outcome(Parsers.parse(Request.class, deep, Options.defaults().withMaxDepth(4))))
        .endsWith(":limit");
    Input secret = Input.of(Map.of("hidden", "{\"n\":-4711}", "next", "{hunter2"));
    assertThat(Parsers.parse(Request.class, secret).issues().pretty())
        .contains("hidden.n", "next")
        .doesNotContain("4711", "hunter2");
  }

  private static Result<Request> request(Map<String, ?> tree) {
    return Parsers.parse(Request.class, Input.of(tree));
  }

  @Test
  void jsonTextThatIsCopiedAtEachOfManyLevelsMeetsALimit() {
    String json = "{" + " ".repeat(1 << 17) + "}";
    for (int level = 0; level < 100; level++) {
      json = "{\"next\":\"" + json.replace("\\", "\\u005c").replace("\"", "\\u0022") + "\"}";
    }
    assertThat(Parsers.parse(Request.class, Input.json(json)).issues())
        .singleElement()
        .satisfies(issue -> assertThat(issue.params()).containsEntry("limit", "json-text"));
  }

  @Parseable
  record Envelope(RawJson data, @Default("{ }") RawJson extra) {}

  @Test
  void rawJsonIsKeptAsWritten() {
    Envelope envelope =
        Parsers.parse(Envelope.class, json("{'data': { 'n' : 1.0 } }")).orElseThrow();
    assertThat(envelope).hasToString("Envelope[data={ \"n\" : 1.0 }, extra={ }]");
    assertThat(outcome(Parsers.parse(Item.class, envelope.data().input()))).isEqualTo("Item[n=1]");
    assertThat(strict(Envelope.class, "{'data':[1,]}")).isEqualTo(":syntax");
    assertThat(strict(Envelope.class, "{'data':null}")).isEqualTo("data:required");
  }

  @Parseable
  record More(
      Optional<Pattern> pattern,
      Optional<Charset> charset,
      Optional<ZoneOffset> offset,
      @Default("[]") @Size(max = 2) EnumSet<DayOfWeek> days,
      @Default("{}") EnumMap<DayOfWeek, @Min(1) Integer> hours,
      @Default("[]") @Unique SortedSet<BigDecimal> prices,
      @Default("{}") SortedMap<Integer, String> names) {}

  @Test
  void furtherTypes() {
    assertThat(strict(More.class, "{'pattern':' a+','charset':'utf-8','offset':'+05:30'}"))
        .contains("[ a+]", "[UTF-8]", "[+05:30]", "days=[]");
    assertThat(coerced(More.class, "{'pattern':' a+','offset':' +0530'}"))
        .contains("[ a+]", "[+05:30]");
    assertThat(strict(More.class, "{'pattern':'a(','charset':'no such','offset':'+5'}"))
        .isEqualTo("pattern:invalid_format charset:invalid_format offset:invalid_format");
    assertThat(strict(More.class, "{'pattern':'" + "a".repeat(5_000) + "'}"))
        .isEqualTo("pattern:too_big");
    assertThat(
            strict(
                More.class,
                "{'days':['FRIDAY','MONDAY','FRIDAY'],'hours':{'SUNDAY':1,'MONDAY':2},'prices':[2,1.5],'names':{'10':'b','9':'a'}}"))
        .contains(
            "days=[MONDAY, FRIDAY], hours={MONDAY=2, SUNDAY=1}, prices=[1.5, 2], names={9=a, 10=b}");
    assertThat(
            strict(
                More.class,
                "{'days':['X'],'hours':{'MONDAY':0},'prices':[1,1.0,'x'],'names':{'x':'a'}}"))
        .isEqualTo(
            "days[0]:not_allowed hours.MONDAY:too_small prices[2]:invalid_type prices[1]:duplicate names.x:invalid_format");
  }
}
