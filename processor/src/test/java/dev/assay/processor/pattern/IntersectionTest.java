package dev.assay.processor.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.match.Automaton;
import java.util.List;
import org.junit.jupiter.api.Test;

class IntersectionTest {
  private static final List<String> PATTERNS =
      List.of("a*", "(ab)*", "[ab]{2,3}", ".*b", "[^a]+", "a.*", "");

  @Test
  void matchesExactlyWhatBothMatch() {
    for (String first : PATTERNS) {
      for (String second : PATTERNS) {
        CompiledPattern both = CompiledPattern.of(first).and(CompiledPattern.of(second));
        Automaton automaton = new Automaton(both.table());
        boolean any = false;
        for (int number = 1; number < 243; number++) {
          String text =
              Integer.toString(number, 3).substring(1).replace('0', 'a').replace('1', 'b');
          boolean expected = text.matches(first) && text.matches(second);
          assertThat(automaton.matches(text))
              .as("%s and %s on %s", first, second, text)
              .isEqualTo(expected);
          any |= expected;
        }
        assertThat(both.matchesNothing()).as("%s and %s", first, second).isEqualTo(!any);
      }
    }
  }
}
