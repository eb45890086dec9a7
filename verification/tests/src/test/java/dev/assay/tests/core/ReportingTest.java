package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.assay.Echo;
import dev.assay.InvalidInputException;
import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.annotations.Check;
import dev.assay.annotations.Default;
import dev.assay.annotations.Email;
import dev.assay.annotations.IssueMessage;
import dev.assay.annotations.Lowercase;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Size;
import dev.assay.annotations.Unknown;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportingTest {
  @Parseable(unknown = Unknown.REJECT)
  record Form(
      @Default("a@example.org") @Email String email,
      @Default("[]") @Size(max = 1) List<@Min(18) Integer> ages,
      @Default("{}") @Secret @Size(max = 1) Map<String, @Min(5000) Integer> pins,
      @Default("a") @IssueMessage("is not {actual}") @Size(max = 3, message = "is long") @Lowercase
          String code) {}

  private static Issues issues(String json, Echo echo) {
    return Parsers.parse(Form.class, json(json), Options.defaults().withEcho(echo)).issues();
  }

  private static final Issues ISSUES = issues("{'ages':[3,20],'emial':1}", Echo.NUMBERS);

  @Test
  void linesMapsAndTrees() {
    assertThat(ISSUES.pretty())
        .isEqualTo(
            " * ages[0] must be at least 18, got 3\n * ages must have at most 1 item, got 2\n * emial is not a known field; did you mean 'email'?");
    assertThat(ISSUES.pretty(true)).contains("\u001b[1mages[0]\u001b[0m");
    assertThat(ISSUES.summary().keySet()).containsExactly("ages[0]", "ages", "emial");
    assertThat(ISSUES.tree().get("ages"))
        .hasToString("{0=[must be at least 18, got 3], =[must have at most 1 item, got 2]}");
    assertThat(ISSUES.forPath("ages")).containsExactly(ISSUES.get(1));
    assertThat(ISSUES.get(0).toMap())
        .hasToString(
            "{code=too_small, path=ages[0], message=must be at least 18, got 3, params={min=18, actual=3}}");
  }

  @Test
  void problemDocument() {
    Issue issue =
        Issue.of("bad", "</script>\"")
            .at("a/b é")
            .withLocation("row 7")
            .causedBy(Issue.of("why", "so"));
    assertThat(Result.err(issue).issues().toProblemJson(422))
        .isEqualTo(
            """
            {"type":"about:blank","title":"Unprocessable Content","status":422,"errors":[\
            {"pointer":"#/a~1b%20%C3%A9","code":"bad","detail":"\\u003c/script>\\"","location":"row 7",\
            "causes":[{"pointer":"#","code":"why","detail":"so"}]}]}\
            """);
    assertThat(issue.path().pointer()).isEqualTo("/a~1b é");
    assertThat(Result.err(issue).issues().pretty())
        .isEqualTo(" * [\"a/b é\"] </script>\" [row 7]\n   - so");
  }

  @Test
  void textIsRepeatedOnlyWhenAskedFor() {
    String json = "{'email':'hunter2\\n" + "x".repeat(100) + "','ages':[3]}";
    assertThat(issues(json, Echo.NONE)).noneMatch(issue -> issue.params().containsKey("actual"));
    assertThat(issues(json, Echo.NUMBERS).stream().map(Issue::toMap).toList().toString())
        .doesNotContain("hunter2")
        .contains("got 3");
    assertThat(issues(json, Echo.ALL).get(0).params())
        .containsEntry("actual", "hunter2\\n" + "x".repeat(56));
  }

  @Test
  void nothingOfASecretIsRepeated() {
    Issues issues = issues("{'pins':{'bank':4321,'door':9999}}", Echo.ALL);
    assertThat(issues.pretty())
        .isEqualTo(" * pins[\"***\"] must be at least 5000\n * pins must have at most 1 item");
    Form form = new Form("a@example.org", List.of(3), Map.of("bank", 4321), "a");
    assertThat(Parsers.validate(form).issues().pretty())
        .isEqualTo(" * ages[0] must be at least 18, got 3\n * pins[\"***\"] must be at least 5000");
  }

  @Test
  void aComponentsMessageCoversIssuesWithoutTheirOwnAndIsFilledOnce() {
    assertThat(issues("{'code':'{MAX}'}", Echo.NUMBERS).summary().get("code"))
        .containsExactlyInAnyOrder("is long", "is not ***");
    assertThat(issues("{'code':'A{actual}'}", Echo.ALL).summary().get("code"))
        .contains("is not A{actual}");
  }

  @Test
  void keysCannotForgeALogLine() {
    assertThat(issues("{'a\\r\\n\\u202eb':1}", Echo.NUMBERS).pretty())
        .isEqualTo(" * [\"a\\r\\n\\u202eb\"] is not a known field");
    assertThat(issues("{'" + "k".repeat(65) + "':1}", Echo.NUMBERS).get(0).path())
        .hasToString("[\"" + "k".repeat(64) + "…\"]");
  }

  @Test
  void languages() {
    assertThat(ISSUES.localized(Locale.GERMANY).get(0).message()).contains("mindestens 18");
    assertThat(ISSUES.get(0).message(Locale.KOREAN)).isEqualTo(ISSUES.get(0).message());
  }

  @Test
  void theExceptionHasTheIssues() {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> Result.err(ISSUES).orElseThrow())
        .withMessage(ISSUES.pretty())
        .matches(thrown -> thrown.issues().equals(ISSUES));
  }

  @Parseable(shape = Shape.VALUE)
  record Token(@Secret @Size(min = 9) String value) {}

  @Parseable
  record Vault(Map<Token, Integer> byToken, Map<@Secret String, @Min(1) Integer> byText) {}

  @Test
  void aSecretKeyIsNoPartOfThePath() {
    String expected = "byToken[\"***\"]:too_small byText[\"***\"]:too_small";
    assertThat(strict(Vault.class, "{'byToken':{'hunter2':1},'byText':{'hunter2':0}}"))
        .isEqualTo(expected);
    assertThat(
            outcome(
                Parsers.validate(new Vault(Map.of(new Token("hunter2"), 1), Map.of("hunter2", 0)))))
        .isEqualTo(expected);
  }

  @Parseable(discriminator = "kind")
  @Secret
  sealed interface Credential {
    record Pin(@Min(1000) int digits, @IssueMessage("is unlucky") int tries) implements Credential {
      @Check
      static boolean lucky(int tries) {
        return tries != 13;
      }
    }
  }

  @Test
  void aMemberIsAsSecretAsItsUnionAndACheckTakesItsComponentsMessage() {
    assertThat(Parsers.validate(new Credential.Pin(123, 13)).issues().pretty())
        .isEqualTo(" * digits must be at least 1000\n * tries is unlucky");
  }
}
