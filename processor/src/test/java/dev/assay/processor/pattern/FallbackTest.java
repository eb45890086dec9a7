package dev.assay.processor.pattern;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Patterns that are left to {@code java.util.regex}, and those that are refused. */
class FallbackTest {
  private static final String DEEP = "(".repeat(65) + "a" + ")".repeat(65);
  private static final String IDLE = "(a?|b?)".repeat(40);
  private static final String HUGE_CLASS =
      IntStream.range(0, 10_000)
          .mapToObj(i -> Character.toString(0x4E00 + 2 * i))
          .collect(joining("", "[", "]"));

  static List<Arguments> reasons() {
    return List.of(
        arguments("a back-reference", "(a)\\1"),
        arguments("a back-reference", "(?<x>a)\\k<x>"),
        arguments("a look-around", "(?=a).+"),
        arguments("a look-around", ".(?<!a)"),
        arguments("a word boundary in text that need not be ASCII", ".*\\bcat\\b.*"),
        arguments("a grapheme cluster", "\\X"),
        arguments("a grapheme boundary", "a\\b{g}"),
        arguments("a possessive or atomic group", "a*+a"),
        arguments("a possessive or atomic group", "(?>a|ab)c"),
        arguments("an assertion in a counted group", "(^|a){2}"),
        arguments("a repeated \\R", "\\R{2}"),
        arguments("canonical equivalence", "(?c)[é]"),
        arguments("character classes that are too large", HUGE_CLASS + "{1,9}"),
        arguments("groups nested too deeply", DEEP + "+"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("reasons")
  void saysWhyThereIsNoTable(String reason, String regex) {
    CompiledPattern compiled = CompiledPattern.of(regex);

    assertThat(compiled.table()).isNull();
    assertThat(compiled.fallbackReason()).isEqualTo(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a|b)*a(a|b){12}", // the table is too long for a string constant
        "(a|b)*a(a|b){60}", // exponentially many states
        "(a?){3000}a{3000}", // few states, but each is costly to find
        "((a{1000}){1000}){1000}",
        "a{2147483647}"
      })
  void givesUpOnBlowUps(String regex) {
    assertThat(CompiledPattern.of(regex).fallbackReason()).isEqualTo("too many states");
  }

  static List<String> idlePatterns() {
    return List.of(
        IDLE + "\\1", IDLE + "(?!)", "(?c)" + IDLE, HUGE_CLASS + IDLE, "(((){999}){999}){999}\\1");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("idlePatterns")
  void refusesWhatCouldRunLongWithoutReading(String regex) {
    assertRefused(regex, "Too many ways to match the empty text");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(|)(|)(|)(|)(|)(|)(|)(|)(|)(|)(|)(|)(|)(|)(|)", "((){99999}){99999}"})
  void refusesWhatItCannotJudge(String tail) {
    assertRefused(DEEP + tail, "Cannot bound the work of a pattern with groups nested too deeply");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "[a-", "a{2,1}", "*", "\\", "\\p{Nothing}", "\\y"})
  void refusesWhatJavaRefuses(String regex) {
    assertThatExceptionOfType(PatternSyntaxException.class)
        .isThrownBy(() -> CompiledPattern.of(regex));
  }

  private static void assertRefused(String regex, String description) {
    assertThatExceptionOfType(PatternSyntaxException.class)
        .isThrownBy(() -> CompiledPattern.of(regex))
        .extracting(PatternSyntaxException::getDescription)
        .isEqualTo(description);
  }
}
