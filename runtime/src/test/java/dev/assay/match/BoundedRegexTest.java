package dev.assay.match;

import static dev.assay.match.BoundedRegex.EXHAUSTED;
import static dev.assay.match.BoundedRegex.MATCH;
import static dev.assay.match.BoundedRegex.NO_MATCH;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoundedRegexTest {
  @Test
  void matchesTheWholeText() {
    BoundedRegex doubled = new BoundedRegex("(.)\\1");

    assertThat(doubled.match("aa")).isEqualTo(MATCH);
    assertThat(doubled.match("aab")).isEqualTo(NO_MATCH);
  }

  @Test
  void theBudgetGrowsWithTheText() {
    BoundedRegex password = new BoundedRegex("(?=.*\\d)(?=.*[a-z])(?=.*[A-Z]).{8,}");

    assertThat(password.match("aB1" + "-".repeat(100_000))).isEqualTo(MATCH);
  }

  @Test
  void theBudgetGrowsWithThePattern() {
    String codes = IntStream.range(0, 3_000).mapToObj(Integer::toString).collect(joining("|"));

    assertThat(new BoundedRegex("\\b(?:" + codes + ")").match("2999")).isEqualTo(MATCH);
  }

  @Test
  void runsOutOfStepsAndThenWorksAgain() {
    BoundedRegex explosive = new BoundedRegex("(.*a){12}\\1");

    assertThat(explosive.match("a".repeat(100) + "!")).isEqualTo(EXHAUSTED);
    assertThat(explosive.match("b")).isEqualTo(NO_MATCH);
  }

  @Test
  void runsOutOfStack() {
    assertThat(new BoundedRegex("(?=a)(a|b)*").match("ab".repeat(500_000))).isEqualTo(EXHAUSTED);
  }

  @Test
  void survivesTheOverreadOfJdk17() {
    assertThat(new BoundedRegex("(?i)(..)\\1").match("😀😀😀😀")).isIn(MATCH, EXHAUSTED);
  }

  @Test
  void canonicalEquivalenceReadsTheTextAsAWhole() {
    BoundedRegex accented = new BoundedRegex("(?c)[\u00e9]");

    assertThat(accented.match("e\u0301")).isEqualTo(MATCH);
    assertThat(accented.match("a\u0301")).isEqualTo(NO_MATCH);
  }
}
