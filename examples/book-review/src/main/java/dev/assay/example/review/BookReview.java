package dev.assay.example.review;

import dev.assay.Result;
import dev.assay.llm.PartialReply;
import dev.assay.llm.Provider;
import dev.assay.llm.Structured;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Asks a scripted model for a review, so it needs no key. A real client takes the script's place.
 */
public final class BookReview {
  private static final String TOO_KEEN =
      """
      Here you are:
      ```json
      {"verdict": "A patient, funny book.", "stars": 11, "strengths": ["pace", "wit"]}
      ```""";

  private static final String MENDED = TOO_KEEN.replace("11", "5");

  private BookReview() {}

  public static void main(String[] args) {
    run(System.out::println);
  }

  static void run(Consumer<String> out) {
    Function<String, String> model =
        prompt -> prompt.contains("must be at most 5") ? MENDED : TOO_KEEN;
    String reply = TOO_KEEN;

    // docs:begin parse
    Structured<Review> review = Structured.of(ReviewParser.INSTANCE, Provider.OPENAI);
    String schema = review.schema(); // send this with the request
    Result<Review> result = review.parse(reply);
    // docs:end parse
    out.accept("The schema: " + schema);
    out.accept("The first reply:\n" + result.issues().pretty());

    // docs:begin ask
    Result<Review> mended = review.ask("Review the book.", 3, model);
    // docs:end ask
    out.accept("After asking again: " + mended.orElseThrow());

    List<String> chunks = List.of(MENDED.split("(?<=,)", -1));
    Consumer<ReviewSoFar> show =
        soFar -> out.accept("So far: " + soFar.strengths().orElse(List.of()));
    // docs:begin stream
    PartialReply<ReviewSoFar> arriving = review.stream(ReviewSoFarParser.INSTANCE);
    for (String chunk : chunks) {
      arriving.append(chunk).value().toOptional().ifPresent(show);
    }
    Result<Review> whole = review.parse(arriving.text());
    // docs:end stream
    out.accept("At the end: " + whole.orElseThrow().stars() + " stars");
  }
}
