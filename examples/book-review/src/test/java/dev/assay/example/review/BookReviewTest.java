package dev.assay.example.review;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.llm.Structured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BookReviewTest {
  @Test
  void theFaultyReplyIsMendedAndThenStreamed() {
    List<String> lines = new ArrayList<>();
    BookReview.run(lines::add);
    assertThat(lines)
        .containsSubsequence(
            "The first reply:\n * stars must be at most 5, got 11",
            "After asking again: Review[verdict=A patient, funny book., stars=5, strengths=[pace, wit], warning=Optional.empty]",
            "So far: []",
            "So far: [pace]",
            "So far: [pace, wit]",
            "At the end: 5 stars");
  }

  @Test
  void theManualShowsWhatIsPrinted() throws IOException {
    List<String> lines = new ArrayList<>();
    BookReview.run(lines::add);
    String issues =
        lines.stream()
            .filter(line -> line.startsWith("The first reply:"))
            .flatMap(line -> line.lines().skip(1))
            .collect(joining("\n"));
    String steps = lines.stream().filter(line -> line.startsWith("So far:")).collect(joining("\n"));
    assertThat(manual())
        .containsIgnoringNewLines("```text" + issues + "```", "```text" + steps + "```");
  }

  @Test
  void theManualShowsTheFeedback() throws IOException {
    Review keen = new Review("A patient, funny book.", 11, List.of(), Optional.empty());
    assertThat(manual())
        .containsIgnoringNewLines(
            "```text" + Structured.feedback(Parsers.validate(keen).issues()) + "```");
  }

  private static String manual() throws IOException {
    return Files.readString(Path.of("../../docs/integrations/llm.md"));
  }
}
