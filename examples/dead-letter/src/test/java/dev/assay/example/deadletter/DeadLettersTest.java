package dev.assay.example.deadletter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Issue;
import dev.assay.Issues;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeadLettersTest {
  @Test
  void keepsTheFirstIssuesIfAllDoNotFit() {
    Issue small = Issue.of(Issue.CUSTOM, "is first");
    Issue huge = Issue.of(Issue.CUSTOM, "x".repeat(DeadLetters.MOST_ISSUE_BYTES));
    assertThat(new String(DeadLetters.problem(Issues.of(List.of(small, huge))), UTF_8))
        .contains("is first", "more issues than fit")
        .hasSizeLessThan(1000);
    assertThat(new String(DeadLetters.problem(Issues.of(List.of(huge))), UTF_8))
        .contains("more issues than fit")
        .hasSizeLessThan(1000);
  }
}
