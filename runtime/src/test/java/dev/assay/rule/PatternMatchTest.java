package dev.assay.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.engine.ParseContext;
import dev.assay.spi.Rules;
import java.util.List;
import org.junit.jupiter.api.Test;

class PatternMatchTest {
  @Test
  void aPatternWithoutATableMatchesRefusesOrRunsOut() {
    assertThat(codes("aab")).isEmpty();
    assertThat(codes("ab")).containsExactly(Issue.INVALID_FORMAT);
    assertThat(codes("a".repeat(200))).containsExactly(Issue.LIMIT);
  }

  private static List<String> codes(String text) {
    ParseContext context = new ParseContext(Options.defaults());
    Rules.matches("(a+)+\\1b").check(text, context);
    return context.result(text).issues().stream().map(Issue::code).toList();
  }
}
