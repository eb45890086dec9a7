package dev.assay.processor.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.assay.match.Automaton;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each piece of syntax that has an automaton. */
class FeaturesTest {
  /** A regex, a text that it matches and one that it does not. */
  static List<Arguments> examples() {
    return List.of(
        arguments("", "", "a"),
        arguments("abc", "abc", "abcd"),
        arguments("cat|dog|", "dog", "catdog"),
        arguments("[a-c_]+", "cab_", "cad"),
        arguments("[^a-c]", "😀", "b"),
        arguments("[a-z&&[^aeiou]]", "b", "e"),
        arguments("[a[0-3]]", "2", "4"),
        arguments("[]a]", "]", "["),
        arguments("\\d\\w\\s", "1_\t", "২_\t"),
        arguments("\\D\\W\\S", "aé\u00A0", "aa\u00A0"),
        arguments("\\h\\v", "\u00A0\u2028", "\n "),
        arguments("\\p{Lu}\\P{L}", "É1", "é1"),
        arguments("\\p{IsGreek}", "λ", "l"),
        arguments("\\p{Punct}", "!", "¡"),
        arguments("(?U)\\d", "২", "a"),
        arguments(".", "😀", "\n"),
        arguments("(?s).", "\n", "\r\n"),
        arguments("(?d).", "\r", "\n"),
        arguments("(a)(?:b)(?<last>c)", "abc", "ab"),
        arguments("a?b*c+", "bbc", "ab"),
        arguments("a{2}", "aa", "aaa"),
        arguments("a{2,}", "aaaa", "a"),
        arguments("(ab){1,2}", "abab", "ababab"),
        arguments("a+?b??", "aab", "b"),
        arguments("a++b", "aab", "aa"),
        arguments("(?>ab|c)d", "abd", "ad"),
        arguments("^a$", "a", "a\n"),
        arguments("\\Aa\\Z\\n", "a\n", "a"),
        arguments("a\\z\\n?", "a", "a\n"),
        arguments("(?m)a$\\s^b", "a\nb", "a b"),
        arguments("(^|-)a", "-a", "--a"),
        arguments("a\\b[a-]", "a-", "aa"),
        arguments("a\\B[a-]", "aa", "a-"),
        arguments("a\\Rb", "a\r\nb", "a\n\rb"),
        arguments("(?i)k[a-c]", "KB", "\u212AB"),
        arguments("(?iu)k", "\u212A", "c"),
        arguments("a(?i:b)c", "aBc", "aBC"),
        arguments("(?i)a(?-i)b", "Ab", "AB"),
        arguments("(?x) a b # note", "ab", "a b"),
        arguments("\\Q.*\\E+", ".**", "ab"),
        arguments("\\x41\\u0042\\0103\\cJ\\N{DIGIT ONE}", "ABC\n1", "ABC1"),
        arguments("😀{2}", "😀😀", "😀\uDE00"),
        arguments("[\\x{1F600}-\\x{1F60E}]", "😎", "\uD83D"));
  }

  @ParameterizedTest(name = "/{0}/")
  @MethodSource("examples")
  void hasAnAutomaton(String regex, String matching, String other) {
    CompiledPattern compiled = CompiledPattern.of(regex);

    assertThat(compiled.fallbackReason()).isNull();
    assertThat(new Automaton(compiled.table()).matches(matching)).isTrue();
    assertThat(new Automaton(compiled.table()).matches(other)).isFalse();
  }

  @Test
  void oneLanguageHasOneTable() {
    assertThat(table("(a|aa)+")).isEqualTo(table("aa*"));
    assertThat(table("(a*b*)*")).isEqualTo(table("[ab]*"));
    assertThat(table("ac|bc|bd^e")).isEqualTo(table("[ab]c"));
    assertThat(table("a^b")).isEqualTo(table("[^\\s\\S]"));
  }

  @Test
  void patternsThatDefeatBacktrackingReadLongTexts() {
    String text = "a".repeat(1_000_000);
    for (String regex : List.of("(a+)+", "(a|aa)*", "(a|b)*", "(.*a){12}", "(\\w+\\s?)*")) {
      Automaton automaton = new Automaton(table(regex));

      assertThat(automaton.matches(text)).as(regex).isTrue();
      assertThat(automaton.matches(text + "!")).as(regex).isFalse();
    }
  }

  @Test
  void longCountsHaveAutomata() {
    Automaton automaton = new Automaton(table("[\\p{L} ]{1,4000}"));

    assertThat(automaton.matches("é".repeat(4000))).isTrue();
    assertThat(automaton.matches("é".repeat(4001))).isFalse();
  }

  private static String table(String regex) {
    return CompiledPattern.of(regex).table();
  }
}
