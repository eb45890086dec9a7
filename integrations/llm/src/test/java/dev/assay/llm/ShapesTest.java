package dev.assay.llm;

import static dev.assay.llm.Models.json;
import static dev.assay.llm.Models.outcome;
import static dev.assay.llm.Models.read;
import static dev.assay.llm.Models.schema;
import static dev.assay.llm.Provider.ANTHROPIC;
import static dev.assay.llm.Provider.GEMINI;
import static dev.assay.llm.Provider.MCP;
import static dev.assay.llm.Provider.OPENAI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Patch;
import dev.assay.Primitives;
import dev.assay.annotations.Coerce;
import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Default;
import dev.assay.annotations.Description;
import dev.assay.annotations.Epoch;
import dev.assay.annotations.JsonText;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Past;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Size;
import dev.assay.annotations.StartsWith;
import dev.assay.annotations.Trim;
import dev.assay.annotations.Url;
import dev.assay.llm.Models.Review;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ShapesTest {
  @Parseable
  record Small(
      @Description("How many") @Min(1) @Max(5) int n,
      @Size(max = 3) Optional<String> note,
      @Default("2") int step) {}

  @Test
  void aConstraintIsAKeywordWhereThatIsTakenAndElseASentence() {
    assertThat(schema(Small.class, OPENAI))
        .isEqualTo(
            "{'type':'object','properties':{'n':{'description':'How many','type':'integer','minimum':1,'maximum':5},"
                + "'note':{'description':'At most 3 characters.','anyOf':[{'type':'string'},{'type':'null'}]},"
                + "'step':{'description':'The default is 2.','anyOf':[{'type':'integer'},{'type':'null'}]}},"
                + "'required':['n','note','step'],'additionalProperties':false}");
    assertThat(schema(Small.class, ANTHROPIC))
        .contains(
            "'n':{'description':'How many. At least 1. At most 5.','type':'integer'}",
            "'required':['n']")
        .doesNotContain("anyOf");
    assertThat(schema(Small.class, MCP)).contains("'maxLength':3");
    assertThat(read(Small.class, ANTHROPIC, "{'n':6,'note':'long'}"))
        .isEqualTo("n:too_big note:too_big");
  }

  @Parseable
  record Worded(
      @Past @DatePattern("dd.MM.yyyy") LocalDate day,
      @Epoch(ChronoUnit.SECONDS) Instant at,
      @Url(hosts = "example.org") URI link,
      @Coerce @Trim @Matches("[a-z]+") String word,
      @JsonText List<Integer> inner,
      Duration wait_) {}

  @Test
  void whatNoKeywordSaysIsDescribed() {
    assertThat(schema(Worded.class, OPENAI))
        .contains(
            "31.01.2024",
            "In the past.",
            "seconds since 1970",
            "An absolute URL.",
            "example.org",
            "'word':{'type':'string','pattern':'^[a-z]+$'}",
            "holds JSON",
            "PT1H30M")
        .doesNotContain("'format'");
  }

  @Test
  void nullStandsForADefault() {
    assertThat(read(Small.class, OPENAI, "{'n':2.0,'note':null,'step':null}"))
        .isEqualTo("Small[n=2, note=Optional.empty, step=2]");
  }

  @Parseable
  record Change(
      Patch<Optional<String>> nickname, Patch<Integer> age, @Default("7") Optional<Integer> size) {}

  @Test
  void absentAndNullStayApartWhereTheyDiffer() {
    Structured<Change> change = Structured.of(Parser.forType(Change.class), OPENAI);
    assertThat(change.parse(json("{'nickname':null,'age':null,'size':null}")).orElseThrow())
        .isEqualTo(new Change(Patch.absent(), Patch.absent(), Optional.empty()));
    assertThat(change.parse(json("{'nickname':{'value':null},'age':3,'size':7}")).orElseThrow())
        .isEqualTo(new Change(Patch.of(Optional.empty()), Patch.of(3), Optional.of(7)));
    assertThat(read(Change.class, OPENAI, "{'nickname':{'value':1}}"))
        .isEqualTo("nickname.value:invalid_type");
    assertThat(
            Structured.of(Parser.forType(Change.class), GEMINI)
                .parse(json("{'nickname':null}"))
                .orElseThrow())
        .isEqualTo(new Change(Patch.of(Optional.empty()), Patch.absent(), Optional.of(7)));
  }

  @Test
  void issuesHaveThePathsThatTheModelWrote() {
    String start = "{'title':'t','stars':1,";
    assertThat(
            read(
                Review.class,
                OPENAI,
                start
                    + "'scores':[{'key':'a','value':1},{'key':'b','value':10}],'span':{'from':-1,'to':2}}"))
        .isEqualTo("scores[1].value:too_big span.from:too_small");
    assertThat(
            read(
                Review.class,
                OPENAI,
                start + "'scores':[{'key':'a','value':1},{'key':'a','value':1}]}"))
        .isEqualTo("scores[1].key:duplicate");
    assertThat(read(Review.class, OPENAI, start + "'scores':[{'value':1}],'span':{'from':1}}"))
        .isEqualTo("scores[0]:invalid_type");
    assertThat(read(Review.class, OPENAI, start + "'span':{'from':1}}"))
        .isEqualTo("span.to:required");
    assertThat(read(Review.class, GEMINI, start + "'scores':{'b':10},'span':[-1,2]}"))
        .isEqualTo("scores.b:too_big span[0]:too_small");
  }

  @Parseable
  record Vault(@Secret Map<String, Integer> pins, String name, @Rest Map<String, Integer> more) {}

  @Test
  void furtherKeysAreEntriesAndSecretOnesAreNotRepeated() {
    assertThat(read(Vault.class, OPENAI, "{'pins':[],'name':'n','more':[{'key':'a','value':1}]}"))
        .isEqualTo("Vault[pins={}, name=n, more={a=1}]");
    assertThat(
            read(
                Vault.class,
                OPENAI,
                "{'pins':[{'key':'hunter2','value':'x'}],'name':'n','more':[{'key':'a','value':'x'}]}"))
        .isEqualTo("pins:invalid_type more[0].value:invalid_type");
    assertThat(read(Vault.class, OPENAI, "{'pins':[],'more':[{'key':'name','value':1}]}"))
        .isEqualTo("more:not_allowed");
  }

  @Test
  void aRootThatIsNoObjectIsWrapped() {
    Structured<List<Integer>> numbers = Structured.of(Primitives.int32().list(), OPENAI);
    assertThat(outcome(numbers.parse(json("{'value':[1,2]}")))).isEqualTo("[1, 2]");
    assertThat(outcome(numbers.parse(json("{'value':[1,true]}"))))
        .isEqualTo("value[1]:invalid_type");
    assertThat(outcome(numbers.parse("[1,2]"))).isEqualTo("[1, 2]");
    assertThat(
            read(
                Models.Sum.class,
                OPENAI,
                "{'value':{'op':'add','left':{'op':'Digit','n':1},'right':{'op':'Digit'}}}"))
        .isEqualTo("value.right.n:required");
  }

  @Parseable(untagged = true)
  sealed interface Action {
    record Search(Optional<String> query) implements Action {}

    @Parseable(shape = dev.assay.annotations.Shape.VALUE)
    record Known(Models.Mood mood) implements Action {}

    @Parseable(shape = dev.assay.annotations.Shape.VALUE)
    record Free(String text) implements Action {}

    record Delete(String id, Optional<Integer> query) implements Action {}
  }

  @Test
  void anUntaggedValueIsTheMemberThatTheModelWrote() {
    assertThat(read(Action.class, OPENAI, "{'value':{'id':'7','query':null}}"))
        .isEqualTo("Delete[id=7, query=Optional.empty]");
    assertThat(read(Action.class, OPENAI, "{'value':{'query':null},'note':1}"))
        .isEqualTo("Search[query=Optional.empty]");
    assertThat(read(Action.class, OPENAI, "{'value':'sad'}")).isEqualTo("Free[text=sad]");
  }

  @Parseable
  record Votes(
      Map<Models.Mood, @Max(9) Integer> votes,
      @Rest @Size(max = 1) Map<@StartsWith("x-") String, String> more) {}

  @Test
  void keysAreDescribedAndKeptApartFromValues() {
    assertThat(
            read(
                Votes.class,
                OPENAI,
                "{'votes':[{'key':'sad','value':10},{'key':'glad','value':1}]}"))
        .isEqualTo("votes[0].value:too_big votes[1]:not_allowed");
    assertThat(schema(Votes.class, GEMINI)).contains("HAPPY", "At most 1 keys", "x-");
    assertThat(read(Vault.class, GEMINI, "{'pins':{'hunter2':1,'hunter2':2}}"))
        .isEqualTo(":duplicate");
  }

  @Test
  void theCaseOfAnEnumIsMended() {
    assertThat(read(Review.class, ANTHROPIC, "{'title':'t','stars':1,'mood':'Happy'}"))
        .contains("Optional[HAPPY]");
  }

  @Test
  void warningsAndLanguagesSurviveTheNewPaths() {
    List<Issue> warnings = new ArrayList<>();
    Parser<List<Small>> parser =
        Parser.forType(Small.class).list().with(Options.defaults().withWarnings(warnings::add));
    Structured<List<Small>> smalls = Structured.of(parser, OPENAI);
    smalls.parse(json("{'value':[{'n':1,'x':1}]}")).orElseThrow();
    assertThat(warnings)
        .extracting(warning -> warning.path().toString())
        .containsExactly("value[0].x");
    assertThat(smalls.parse(json("{'value':[{}]}")).issues().get(0).message(Locale.GERMAN))
        .isEqualTo("ist erforderlich");
  }

  @Test
  void aCycleNeedsAnOptionalPropertyForGemini() {
    assertThat(schema(Models.Tree.class, GEMINI)).contains("'required':['name']");
    assertThat(read(Models.Tree.class, GEMINI, "{'name':'a'}"))
        .isEqualTo("Tree[name=a, children=[]]");
    assertThat(read(Models.Tree.class, OPENAI, "{'name':'a'}")).isEqualTo("children:required");
  }

  @Parseable
  record Loose(Object anything) {}

  @Parseable
  record Box<T>(T item) {}

  @Parseable
  record Deep(Box<Box<Box<Box<Box<Box<Box<Box<Box<Box<String>>>>>>>>>> box) {}

  @Parseable
  record Growing<T>(T item, Optional<Growing<List<T>>> next) {}

  @Test
  void whatCannotBeSaidFailsWithTheComponentAndTheCure() {
    assertThatThrownBy(() -> schema(Loose.class, OPENAI))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("OPENAI", "Loose.anything", "@JsonText");
    assertThatThrownBy(() -> schema(Models.Tree.class, ANTHROPIC))
        .hasMessageContainingAll("Tree.children", "flat list");
    assertThatThrownBy(() -> schema(Models.Sum.class, GEMINI))
        .hasMessageContainingAll("Add.left", "Optional");
    assertThatThrownBy(() -> schema(Deep.class, OPENAI))
        .hasMessageContainingAll("Box.item", "10 levels", "@Flatten");
    assertThatThrownBy(() -> Structured.of(ShapesTest_GrowingParser.of(Primitives.string()), MCP))
        .hasMessageContainingAll("Growing.", "never ends");
    assertThat(read(Loose.class, GEMINI, "{'anything':[1,null]}"))
        .isEqualTo("Loose[anything=[1, null]]");
  }

  @Parseable
  record Five(
      Optional<String> a,
      Optional<String> b,
      Optional<String> c,
      Optional<String> d,
      Optional<String> e) {}

  @Parseable
  record Forty(Five a, Five b, Five c, Five d, Five e, Five f, Five g, Five h) {}

  @Parseable
  record TooMany(Forty forty, Optional<String> last) {}

  @Test
  void nullablePropertiesTakeOverWhenTheOptionalOnesAreUsedUp() {
    assertThat(
            ProviderRules.faults(
                ANTHROPIC, Structured.of(Parser.forType(Forty.class), ANTHROPIC).schema()))
        .isEmpty();
    assertThatThrownBy(() -> schema(TooMany.class, ANTHROPIC))
        .hasMessageContainingAll("TooMany.last", "16", "required");
  }
}
