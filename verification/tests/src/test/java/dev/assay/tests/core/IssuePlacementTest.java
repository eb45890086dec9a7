package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Echo;
import dev.assay.Input;
import dev.assay.InvalidInputException;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.annotations.Check;
import dev.assay.annotations.Default;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.IssueMessage;
import dev.assay.annotations.Min;
import dev.assay.annotations.Name;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Refine;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Unknown;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Where an issue stands, what it stops, and what it repeats. */
class IssuePlacementTest {
  private static final Options AUDIT = Options.defaults().withEcho(Echo.ALL);

  static final class Never implements Predicate<Object> {
    @Override
    public boolean test(Object value) {
      return false;
    }
  }

  @Parseable
  record Fallback(@Name("n") @Default("1") @Refine(Never.class) int number) {
    @Check(code = "ran")
    static boolean judged(int number) {
      return number < 0;
    }
  }

  @Test
  void aDefaultThatUserCodeRefusesIsAnIssueOfItsComponent() {
    assertThat(strict(Fallback.class, "{}")).isEqualTo("n:custom");
  }

  @Parseable(unknown = Unknown.REJECT)
  record Outer(@Min(0) int a, @Flatten(prefix = "p_") Part part) {
    record Part(@Min(0) int n) {}

    @Check(code = "below")
    static boolean below(Part part) {
      return part.n() < 5;
    }
  }

  @Test
  void aCheckOnAFlattenedRecordRunsWhenThatIsValid() {
    assertThat(strict(Outer.class, "{'a':-1,'p_n':9}")).isEqualTo("a:too_small :below");
    assertThat(strict(Outer.class, "{'a':0,'p_n':-1}")).isEqualTo("p_n:too_small");
    assertThat(outcome(Parsers.validate(new Outer(-1, new Outer.Part(9)))))
        .isEqualTo("a:too_small :below");
    assertThat(outcome(Parsers.validate(new Outer(0, new Outer.Part(-1)))))
        .isEqualTo("p_n:too_small");
  }

  @Test
  void flattenedIssuesAreInInputOrderInEveryItem() {
    Input items = json("[{'p_n':-1,'a':-1},{'x':0,'a':0,'p_n':-1}]");
    assertThat(outcome(Parsers.of(Outer.class).list().parse(items)))
        .isEqualTo("[0].p_n:too_small [0].a:too_small [1].x:unknown_field [1].p_n:too_small");
  }

  @Test
  void flatteningUsesUpNoneOfTheBudgetForRereading() {
    String one = "{'a':0,'p_n':1" + " ".repeat(100) + "}";
    Input many = json("[" + (one + ",").repeat(2999) + one + "]");
    assertThat(Parsers.of(Outer.class).list().parse(many).orElseThrow()).hasSize(3000);
  }

  @Parseable
  record Worded(@IssueMessage("is one number") int n, int other) {
    @Check(code = "ran")
    static boolean judged(int n) {
      return n < 0;
    }
  }

  @Test
  void aComponentsMessageCoversAMissingAndARepeatedKey() {
    assertThat(Parsers.parse(Worded.class, json("{}")).issues().pretty())
        .isEqualTo(" * n is one number\n * other is required");
    assertThat(Parsers.parse(Worded.class, json("{'n':1,'n':2,'other':0}")).issues().pretty())
        .isEqualTo(" * n is one number");
  }

  @Parseable
  record Open(Optional<Plain> first, @Rest Map<String, Integer> others) {}

  @Parseable
  record Plain(int n) {}

  @Test
  void otherKeysDoNotCarryOverToTheNextRecord() {
    assertThat(
            outcome(
                Parsers.of(Open.class)
                    .list()
                    .parse(json("[{'a':1},{'b':2},{}]"))
                    .map(all -> all.stream().map(Open::others).toList())))
        .isEqualTo("[{a=1}, {b=2}, {}]");
  }

  @Parseable
  record Pin(int digits) {
    Pin {
      throw new InvalidInputException(Issue.of("weak", "is {actual}").withParam("actual", digits));
    }
  }

  @Parseable
  record Pins(@Secret Pin hidden, Pin shown) {}

  @Test
  void aUsersOwnIssueIsConcealedUnderASecretAndOnlyThere() {
    assertThat(
            Parsers.parse(Pins.class, json("{'hidden':{'digits':1},'shown':{'digits':2}}"), AUDIT)
                .issues())
        .extracting(issue -> issue.params().get("actual"))
        .containsExactly("***", 2);
  }

  @Parseable
  @SuppressWarnings("ArrayRecordComponent") // Users declare them.
  record Refused(
      @Refine(Never.class) Path path,
      @Refine(Never.class) List<String> list,
      @Refine(Never.class) Map<String, String> map,
      @Refine(Never.class) String[] array,
      @Refine(Never.class) Plain record) {}

  @Test
  void anAuditRepeatsSingleValuesButNothingThatMayHoldASecret() {
    Input input = json("{'path':'p','list':['a'],'map':{'a':'b'},'array':['a'],'record':{'n':1}}");
    assertThat(Parsers.parse(Refused.class, input, AUDIT).issues())
        .extracting(issue -> issue.params().get("actual"))
        .containsExactly("p", null, null, null, null);
  }
}
