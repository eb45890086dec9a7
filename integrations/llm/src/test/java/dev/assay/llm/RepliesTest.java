package dev.assay.llm;

import static dev.assay.llm.Models.json;
import static dev.assay.llm.Models.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.annotations.Parseable;
import dev.assay.llm.Models.Quote;
import dev.assay.llm.Models.Review;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepliesTest {
  private static final Structured<Quote> QUOTE =
      Structured.of(Parser.forType(Quote.class), Provider.OPENAI);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s",
        "\ufeff %s\r\n",
        "```json\n%s\n```",
        "Here it is [1], with {name} filled in: %s. That's 5\" of text :-{ or so.",
        "%s\nOnce more:\n```\n%<s\n```",
        "As {name: string} you asked, with {} for none :-{\n```\n%s\n```",
        "<think>Perhaps {\"text\": \"draft\"}</think>%s"
      })
  void theJsonIsFoundWhereverItStands(String reply) {
    assertThat(outcome(QUOTE.parse(reply.formatted("{\"text\": \"a } \\\" ``` {\"}"))))
        .isEqualTo("Quote[text=a } \" ``` {, page=1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``                                          | none
      I cannot help with that.                    | none
      {'text':'a'} or {'text':'b'}                | several
      {'text':'a',} or {'text':'a'}               | several
      {'text':'a'                                 | cut_off
      {'text':'a}                                 | cut_off
      {'outer':{'text':'a'}                       | cut_off
      [{'text':'a'},                              | cut_off
      Like {'text':'a'}, so: {'text':             | cut_off
      { ... 'outer':{'text':'a'}                  | cut_off
      [null, {'text':'a'},                        | cut_off
      ['a','b                                     | cut_off
      <think>{'text':'a'}                         | cut_off
      """)
  void nothingIsGuessed(String reply, String reason) {
    assertThat(QUOTE.parse(json(reply)).issues())
        .singleElement()
        .satisfies(
            issue -> {
              assertThat(issue.code()).isEqualTo(Issue.SYNTAX);
              assertThat(issue.params()).containsEntry("reason", reason);
            });
  }

  @Test
  void anObjectInsideFaultyJsonIsNotTakenForTheWhole() {
    assertThat(outcome(QUOTE.parse(json("So: {outer: {'text':'a'}}")))).isEqualTo(":syntax");
    assertThat(outcome(QUOTE.parse(json("So: [{'text':'a'}]")))).isEqualTo(":invalid_type");
    assertThat(outcome(QUOTE.parse(json("{'text':'a','text':'b'}")))).isEqualTo("text:duplicate");
  }

  @Test
  void aFaultHasItsPlaceInTheReply() {
    assertThat(QUOTE.parse(json("Here:\n\n  {'text':x}")).issues().get(0).location())
        .contains("line 3, column 11");
  }

  @Test
  void aContainerInAStringIsUnpackedOnlyWhereTheSchemaAsksForOne() {
    String reply =
        "{'title':'[1]','stars':1,'quotes':'[{\\'text\\':\\'q\\'}]','author':'{\\'name\\':\\'n\\'}'}";
    assertThat(Models.read(Review.class, Provider.OPENAI, reply))
        .contains("title=[1]", "Quote[text=q", "Author[name=n");
    assertThat(
            Models.read(Review.class, Provider.OPENAI, "{'title':'t','stars':1,'quotes':'[oops'}"))
        .isEqualTo("quotes:invalid_type");
    assertThat(outcome(QUOTE.parse(json("'{\\'text\\':\\'a\\'}'"))))
        .isEqualTo("Quote[text=a, page=1]");
  }

  @Parseable(untagged = true)
  sealed interface Chain {
    record Left(Optional<Chain> next, int left) implements Chain {}

    record Right(Optional<Chain> next, int right) implements Chain {}
  }

  @Test
  void anObjectThatIsTooDeepIsNotTakenForProse() {
    Structured<Quote> shallow =
        Structured.of(
            Parser.forType(Quote.class).with(Options.defaults().withMaxDepth(1)), Provider.MCP);
    assertThat(outcome(shallow.parse(json("So [{'text':'b'}]")))).isEqualTo("[0]:limit");
    assertThat(shallow.parse(json("Not {'text':'a'} but [{'text':'b'}]")).isOk()).isFalse();
  }

  /** Each would take minutes or more if the work were quadratic, or exponential for the unions. */
  @Test
  void largeAndDeepRepliesEnd() {
    for (String unit : List.of("{ ", "[ ", "{a", "{} x", "{\"", "x{\"a\":", "\\\"")) {
      assertThat(QUOTE.parse("So " + unit.repeat(1_000_000)).isOk()).as(unit).isFalse();
    }
    String deep = "{'next':".repeat(60) + "null" + ",'right':1}".repeat(60);
    assertThat(Models.read(Chain.class, Provider.OPENAI, "{'value':" + deep + "}"))
        .startsWith("Right[");
    Structured<Quote> limited =
        Structured.of(
            Parser.forType(Quote.class).with(Options.defaults().withMaxBytes(20)), Provider.MCP);
    assertThat(outcome(limited.parse(json("A long way before it comes: {'text':'a'}"))))
        .isEqualTo(":limit");
  }

  @Test
  void aFaultyReplyIsSentBackWithItsIssues() {
    List<String> prompts = new ArrayList<>();
    Iterator<String> replies = List.of("{}", json("{'text':'a'}")).iterator();
    Result<Quote> result =
        QUOTE.ask(
            "Quote it.",
            3,
            prompt -> {
              prompts.add(prompt);
              return replies.next();
            });
    assertThat(result.orElseThrow()).isEqualTo(new Quote("a", 1));
    assertThat(prompts)
        .containsExactly(
            "Quote it.",
            "Quote it.\n\nYou replied:\n{}\n\nThat is not valid:\n * text is required\nCorrect this, and send the whole JSON again.");
  }

  @Test
  void theTriesAndTheMessageAreLimited() {
    List<String> prompts = new ArrayList<>();
    Structured<List<Integer>> numbers = Structured.of(Primitives.int32().list(), Provider.OPENAI);
    Result<List<Integer>> result =
        numbers.ask(
            "Count.",
            2,
            prompt -> {
              prompts.add(prompt);
              return "[" + "true,".repeat(29) + "true]";
            });
    assertThat(result.issues()).hasSize(30);
    assertThat(prompts)
        .hasSize(2)
        .last()
        .asString()
        .contains("[19] expected", "and 10 more")
        .doesNotContain("[20]");
  }
}
