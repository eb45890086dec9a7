package dev.assay.example.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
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
}
