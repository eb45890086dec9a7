package dev.assay.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Email;
import dev.assay.annotations.IssueMessage;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Size;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The examples of the page on issues. */
class IssuesPageTest {
  private static final ManualPage PAGE = ManualPage.at("docs/reference/issues.md");

  // docs:begin order
  @Parseable
  record Order(@Email String email, List<Item> items) {
    record Item(String sku, @Min(1) int quantity) {}
  }

  // docs:end order

  // docs:begin messages
  @Parseable
  record Account(
      @Min(value = 18, message = "needs {min} or more, not {actual}") int age,
      @Secret @IssueMessage("{account.pin}") @Size(exactly = 4) String pin) {}

  // docs:end messages

  @Test
  void theRenderings() {
    // docs:begin parse
    String body = "{\"email\": \"ada\", \"items\": [{\"sku\": \"A-1\", \"quantity\": 0}]}";
    Result<Order> result = Parsers.parse(Order.class, Input.json(body));
    String reply = result.fold(order -> "Thank you", Issues::pretty);
    // docs:end parse
    Issues issues = result.issues();
    PAGE.shows("pretty", reply);
    PAGE.shows("problem", issues.toProblemJson().replace("{\"pointer", "\n  {\"pointer"));
    PAGE.shows("summary", issues.summary());
    PAGE.shows("map", issues.get(1).toMap());
    PAGE.shows("german", issues.localized(Locale.GERMAN).pretty());
  }

  @Test
  void aLimit() {
    String body =
        "{\"email\": \"ada@example.org\", \"items\": [], \"note\": \"%s\"}"
            .formatted("x".repeat(70_000));
    // docs:begin limits
    Options small = Options.defaults().withMaxBytes(64 * 1024).withMaxValues(10_000);
    Parser<Order> parser = Parsers.of(Order.class).with(small);
    // docs:end limits
    PAGE.shows("limit", parser.parse(Input.json(body)).issues().pretty());
  }

  @Test
  void aKeyIsTranslatedAndASecretIsWithheld() {
    Issue pin = Parsers.parse(Account.class, Input.form("age=18&pin=123")).issues().get(0);
    assertThat(pin.message(Locale.GERMANY)).isEqualTo("hat vier Ziffern");
    assertThat(pin.params()).doesNotContainKey("actual");
  }
}
