package dev.assay.tests.constraints;

import static dev.assay.tests.constraints.Verdicts.fails;
import static dev.assay.tests.constraints.Verdicts.failsText;
import static dev.assay.tests.constraints.Verdicts.lines;
import static dev.assay.tests.constraints.Verdicts.parse;
import static dev.assay.tests.constraints.Verdicts.passes;
import static dev.assay.tests.constraints.Verdicts.passesText;
import static dev.assay.tests.constraints.Verdicts.validate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.annotations.Alias;
import dev.assay.annotations.Coerce;
import dev.assay.annotations.Contains;
import dev.assay.annotations.EndsWith;
import dev.assay.annotations.Literal;
import dev.assay.annotations.Lowercase;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Name;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.OneOf;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Size;
import dev.assay.annotations.StartsWith;
import dev.assay.annotations.ToLowerCase;
import dev.assay.annotations.ToUpperCase;
import dev.assay.annotations.Trim;
import dev.assay.annotations.Uppercase;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TextTest {
  enum Fit {
    SLIM,
    @Name("std")
    @Alias("normal")
    REGULAR,
    LOOSE
  }

  @Parseable
  record Initials(@Size(min = 2, max = 3) String v) {}

  @Parseable
  record Title(@NotBlank String v) {}

  @Parseable
  record Handle(@Contains("a") @EndsWith("!") @Contains("b") @StartsWith("u_") String v) {}

  @Parseable
  record Lower(@Lowercase String v) {}

  @Parseable
  record Code(@Uppercase @Size(max = 3) @ToUpperCase @Trim String v) {}

  @Parseable
  record Grade(@ToLowerCase @OneOf({"a", "b"}) char v) {}

  @Parseable
  record Slug(@Matches("[a-z]+") String v) {}

  @SuppressWarnings("assay.slow-pattern")
  @Parseable
  record Doubled(@Matches("(a+)+\\1b") String v) {}

  @Parseable
  record Shirt(@OneOf({"SLIM", "std"}) Fit v) {}

  @Parseable
  record Terms(@Literal("true") boolean v) {}

  @Test
  void sizeCountsCodePoints() {
    passesText(Initials::new, "ab", "😀😀😀");
    failsText(Initials::new, "😀", "too_small: must have at least 2 characters, got 1");
    failsText(Initials::new, "abc😀", "too_big: must have at most 3 characters, got 4");
  }

  @Test
  void notBlank() {
    passesText(Title::new, " a ");
    failsText(Title::new, "\u00a0\t", "invalid_format: must not be blank");
  }

  @Test
  void eachFragmentHasItsOwnIssue() {
    passesText(Handle::new, "u_ba!");
    failsText(
        Handle::new,
        "x",
        "invalid_format: must start with 'u_'",
        "invalid_format: must end with '!'",
        "invalid_format: must contain 'a'",
        "invalid_format: must contain 'b'");
  }

  @Test
  void caseRules() {
    passesText(Lower::new, "straße-1", "");
    failsText(Lower::new, "É", "invalid_format: must be in lower case");
    assertThat(lines(validate(new Code("ß"))))
        .containsExactly("invalid_format: must be in upper case");
  }

  @Test
  void normalisersRunBeforeRulesWhateverTheOrderOfWriting() {
    passes("'  iß '", new Code("ISS"));
    passes("'B'", new Grade('b'));
    fails("'c'", new Grade('c'), "not_allowed: must be 'a' or 'b'");
  }

  @Test
  void patternsMatchTheWholeText() {
    passesText(Slug::new, "abc");
    failsText(Slug::new, "abc\n", "invalid_format: must match the pattern [a-z]+");
  }

  @Test
  void aCostlyMatchIsALimit() {
    passesText(Doubled::new, "aab");
    failsText(
        Doubled::new, "a".repeat(200), "limit: takes too many steps to match against its pattern");
  }

  @Test
  void choicesUseTheNamesOfTheInput() {
    passes("'normal'", new Shirt(Fit.REGULAR));
    fails("'LOOSE'", new Shirt(Fit.LOOSE), "not_allowed: must be 'SLIM' or 'std'");
    passes("true", new Terms(true));
    fails("false", new Terms(false), "not_allowed: must be true");
  }

  enum Unit {
    @Name("m")
    MINUTE,
    @Name("M")
    MONTH,
    DAY
  }

  @Parseable
  record Step(
      @Coerce
          @OneOf(
              value = {"m", "DAY"},
              message = "pick {allowed}")
          Unit v) {}

  @Parseable
  record Narrowed(@OneOf({"SLIM", "std"}) @Literal("std") Fit v) {}

  @Parseable
  record Stock(Map<@Literal("SLIM") Fit, List<@OneOf({"std", "LOOSE"}) Fit>> v) {}

  @Test
  void anUnknownNameIsOfferedOnlyTheAllowedOnes() {
    assertThat(lines(parse(Shirt.class, "'REGULAR'")))
        .containsExactly("not_allowed: must be 'SLIM' or 'std'");
    assertThat(lines(parse(Narrowed.class, "'x'"))).containsExactly("not_allowed: must be 'std'");
    assertThat(lines(parse(Stock.class, "{'x': ['y']}")))
        .containsExactly(
            ".x not_allowed: must be 'SLIM'", ".x[0] not_allowed: must be 'std' or 'LOOSE'");
  }

  @Test
  void theMessageOfAChoiceCoversUnknownNamesButNotOtherTypes() {
    assertThat(lines(parse(Step.class, "'x'"))).containsExactly("not_allowed: pick 'm' or 'DAY'");
    assertThat(lines(parse(Step.class, "[]")))
        .containsExactly("invalid_type: expected string, got array");
  }

  @Test
  void aRefusedNameIsNotCoercedToAnAllowedOne() {
    passes("'day'", new Step(Unit.DAY));
    fails("'M'", new Step(Unit.MONTH), "not_allowed: pick 'm' or 'DAY'");
  }

  @Parseable
  record Lowered(@ToLowerCase @OneOf({"one", "two"}) String v) {}

  @Parseable
  record Initial(@ToUpperCase char v) {}

  @Test
  void caseIsChangedBeforeTheChecks() {
    passes("'ONE'", new Lowered("one"));
    fails("'SIX'", new Lowered("six"), "not_allowed: must be 'one' or 'two'");
    passes("'é'", new Initial('É'));
  }
}
