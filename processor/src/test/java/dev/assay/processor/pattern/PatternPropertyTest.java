package dev.assay.processor.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.assay.match.Automaton;
import java.util.BitSet;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;

/** Holds generated patterns against {@code java.util.regex}. For more, set -Dpattern.count. */
class PatternPropertyTest {
  private static final int PATTERNS = Integer.getInteger("pattern.count", 1_000);
  private static final int TEXTS = 150;

  private int automata;
  private int matches;

  @Test
  void tablesLengthsAndTranslationsAgreeWithJava() {
    RegexGenerator generator = new RegexGenerator(Long.getLong("pattern.seed", 1));
    for (int i = 0; i < PATTERNS; i++) {
      check(generator.regex(), generator);
    }

    assertThat(automata).isGreaterThan(PATTERNS / 2);
    assertThat(matches).isGreaterThan(PATTERNS * TEXTS / 20);
  }

  private void check(String regex, RegexGenerator generator) {
    Pattern java;
    try {
      java = Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      return;
    }
    CompiledPattern compiled;
    try {
      compiled = CompiledPattern.of(regex);
    } catch (PatternSyntaxException e) {
      assertThat(e.getDescription()).as(regex).containsAnyOf("intersection", "the empty text");
      return;
    }
    Automaton automaton = compiled.table() == null ? null : new Automaton(compiled.table());
    Pattern ecma = compiled.ecma() == null ? null : Pattern.compile(compiled.ecma());
    automata += automaton == null ? 0 : 1;

    BitSet lengths = new BitSet();
    for (int i = 0; i < TEXTS; i++) {
      String text = generator.text();
      boolean expected = java.matcher(text).matches();
      if (automaton != null && automaton.matches(text) != expected) {
        fail("The automaton of /%s/ should say %s on '%s'", regex, expected, text);
      }
      if (ecma != null && ecma.matcher(text).matches() != expected) {
        fail("/%s/ as /%s/ should say %s on '%s'", regex, ecma, expected, text);
      }
      if (expected) {
        matches++;
        lengths.set(text.codePointCount(0, text.length()));
      }
    }
    assertThat(lengths.stream()).as(regex).allMatch(n -> compiled.canHaveLength(n, n));
  }
}
