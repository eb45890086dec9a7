package dev.assay.llm;

import static dev.assay.llm.Models.json;
import static dev.assay.llm.Models.outcome;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Patch;
import dev.assay.Result;
import dev.assay.Transformer;
import dev.assay.annotations.Derive;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Transform;
import dev.assay.llm.Models.Quote;
import dev.assay.llm.Models.Review;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamingTest {
  private static final Structured<Review> REVIEW =
      Structured.of(Parser.forType(Review.class), Provider.OPENAI);

  private static PartialReply<ReviewSoFar> stream() {
    return REVIEW.stream(Parser.forType(ReviewSoFar.class));
  }

  private static ReviewSoFar after(String text) {
    return stream().append(json(text)).value().orElseThrow();
  }

  @Test
  void aValueShowsOnlyOnceItHasEnded() {
    assertThat(after("{'title':'Go").title().isPresent()).isFalse();
    assertThat(after("Sure {name}!\n```json\n{'title':'Good'").title().get()).isEqualTo("Good");
    assertThat(after("{'title':'Good','stars':4").stars().isPresent())
        .as("it may become 42")
        .isFalse();
    assertThat(after("{'stars':4,").stars().get()).isEqualTo(4);
    assertThat(after("<think>{'stars':1}</think>{'stars':4,").stars().get()).isEqualTo(4);
  }

  @Test
  void listsMapsAndPartialsShowWhatIsFinishedInThem() {
    assertThat(after("{'quotes':[{'text':'a','page':2},{'text':'b',").quotes().get())
        .containsExactly(new Quote("a", 2));
    assertThat(after("{'scores':[{'key':'a','value':1},{'key':'b'").scores().get())
        .isEqualTo(Map.of("a", 1));
    assertThat(after("{'author':{'name':'n','age':3").author().get())
        .contains(new AuthorSoFar(Patch.of("n"), Patch.absent()));
    assertThat(after("{'span':{'from':1,").span().isPresent()).isFalse();
    assertThat(after("{'tags':['a',").tags().isPresent()).as("it needs two items").isFalse();
    assertThat(after("{'tags':['a','b'").tags().get()).contains(List.of("a", "b"));
  }

  record Total() implements Transformer<List<Integer>, Integer> {
    @Override
    public Result<Integer> apply(List<Integer> parts) {
      return Result.ok(parts.stream().mapToInt(Integer::intValue).sum());
    }
  }

  @Parseable
  @Derive(name = "BillSoFar", partial = true)
  record Bill(@Transform(Total.class) Integer total) {}

  @Test
  void nothingIsComputedFromHalfAListOrFromAnInnerObject() {
    PartialReply<BillSoFar> bill =
        Structured.of(Parser.forType(Bill.class), Provider.MCP).stream(
            Parser.forType(BillSoFar.class));
    assertThat(bill.append(json("{'total':[1,2,")).value().orElseThrow().total().isPresent())
        .isFalse();
    assertThat(bill.append("3]").value().orElseThrow().total().get()).isEqualTo(6);
    assertThat(after("{note: {'stars':1}, ").stars().isPresent()).isFalse();
    assertThat(after("{'mood':null,").mood().get()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "I write {} for none. ",
        "As in {title: text}: ",
        "So [see \"this ```json\n",
        "[a `b` c] ",
        " <think>{\"title\":\"Draft\"}</think>"
      })
  void proseIsPassedOverAsInAWholeReply(String prose) {
    String reply = prose + json("{'title':'Good'}");
    assertThat(Replies.json(reply, Options.defaults()))
        .isEqualTo(Json.parse(json("{'title':'Good'}"), Options.defaults()));
    assertThat(stream().append(reply).value().orElseThrow().title().get()).isEqualTo("Good");
  }

  @Test
  void aFinishedValueIsChecked() {
    assertThat(outcome(stream().append(json("{'stars':9,'quotes':[")).value()))
        .isEqualTo("stars:too_big");
    assertThat(outcome(stream().append(json("{'scores':[{'key':'a','value':10}")).value()))
        .isEqualTo("scores[0].value:too_big");
    assertThat(outcome(stream().append(json("{'x':" + "[".repeat(200))).value()))
        .endsWith(":limit");
  }

  @Test
  void whereThePiecesEndMakesNoDifference() {
    String reply =
        json(
            "So: { 'title' : 'a\\'}\\u00e9' , 'stars':4,'mood':null,'scores':[ {'key':'a','value':1} ],'span':{'from':1,'to':2},'author':{'name':'n','age':3},'quotes':[{'text':'q','page':null}],'tags':['a','b']} Done {");
    PartialReply<ReviewSoFar> stream = stream();
    for (int i = 1; i <= reply.length(); i++) {
      assertThat(stream.append(reply.substring(i - 1, i)).value().orElseThrow())
          .isEqualTo(stream().append(reply.substring(0, i)).value().orElseThrow());
    }
    assertThat(stream.value().orElseThrow().quotes().get()).containsExactly(new Quote("q", 1));
    assertThat(stream.text()).isEqualTo(reply);
  }

  @Test
  void theItemsThatAreReadGrowInProportionToTheStream() {
    long[] read = {0};
    Parser<ReviewSoFar> counting =
        Parser.forType(ReviewSoFar.class)
            .refine(
                partial -> (read[0] += partial.quotes().orElse(List.of()).size()) >= 0, "counts");
    PartialReply<ReviewSoFar> stream = REVIEW.stream(counting).append(json("{'quotes':["));
    int items = 10_000;
    for (int i = 0; i < items; i++) {
      stream.append(json("{'text':'some words','page':1},")).value();
    }
    assertThat(stream.value().orElseThrow().quotes().get()).hasSizeGreaterThan(items * 9 / 10);
    assertThat(read[0]).isLessThan(60L * items);
    assertThat(stream.append(json("{'text':'last'}]}")).value().orElseThrow().quotes().get())
        .hasSize(items + 1);
  }

  @Test
  void onlyAPartialCanBeStreamedInto() {
    assertThatThrownBy(() -> REVIEW.stream(Parser.forType(Review.class)))
        .hasMessageContaining("partial = true");
  }
}
