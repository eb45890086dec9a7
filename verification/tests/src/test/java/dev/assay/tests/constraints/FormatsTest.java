package dev.assay.tests.constraints;

import static dev.assay.tests.constraints.Verdicts.failsText;
import static dev.assay.tests.constraints.Verdicts.passes;
import static dev.assay.tests.constraints.Verdicts.passesText;
import static dev.assay.tests.constraints.Verdicts.validate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.annotations.Base64Text;
import dev.assay.annotations.Email;
import dev.assay.annotations.Hex;
import dev.assay.annotations.Hostname;
import dev.assay.annotations.JwtText;
import dev.assay.annotations.Numeric;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Phone;
import dev.assay.annotations.Uuid;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class FormatsTest {
  @Parseable
  record Practical(@Email String v) {}

  @Parseable
  record Html(@Email(Email.Rules.HTML5) String v) {}

  @Parseable
  record Rfc(@Email(Email.Rules.RFC5322) String v) {}

  @Parseable
  record Worldwide(@Email(Email.Rules.UNICODE) String v) {}

  @Parseable
  record Host(@Hostname String v) {}

  @Parseable
  record Pin(@Numeric String v) {}

  @Parseable
  record Hash(@Hex String v) {}

  @Parseable
  record Blob(@Base64Text String v) {}

  @Parseable
  record Ticket(@Base64Text(url = true) String v) {}

  @Parseable
  record Token(@JwtText String v) {}

  @Parseable
  record AnyId(@Uuid String v) {}

  @Parseable
  record RandomId(@Uuid(version = 4) UUID v) {}

  @Parseable
  record Mobile(
      @Phone(
              plus = Phone.Plus.REQUIRE,
              countries = {55, 1})
          String v) {}

  @Parseable
  record Bare(@Phone(plus = Phone.Plus.NEVER) String v) {}

  @Parseable
  record Dialled(@Phone(plus = Phone.Plus.ALWAYS) String v) {}

  @Parseable
  record Stored(@Phone(plus = Phone.Plus.TRIM) String v) {}

  @Test
  void eachDefinitionOfAnEmailAddress() {
    String issue = "invalid_format: must be a valid email address";
    passesText(Practical::new, "a@example.org");
    failsText(Practical::new, "a@host", issue);
    passesText(Html::new, "a..b@host");
    failsText(Html::new, "\"a b\"@host", issue);
    passesText(Rfc::new, "\"a b\"@[192.0.2.1]");
    failsText(Rfc::new, "é@example.org", issue);
    passesText(Worldwide::new, "é@bücher.example");
    failsText(Worldwide::new, "é é@example.org", issue);
  }

  @Test
  void smallFormats() {
    passesText(Host::new, "db-1.example.org");
    failsText(Host::new, "-db", "invalid_format: must be a valid host name");
    passesText(Pin::new, "007");
    failsText(Pin::new, "0a", "invalid_format: must consist of digits");
    passesText(Hash::new, "0aF");
    failsText(Hash::new, "0x", "invalid_format: must consist of hexadecimal digits");
    passesText(Blob::new, "a+k=");
    failsText(Blob::new, "a-k_", "invalid_format: must be valid Base64");
    passesText(Ticket::new, "a-k");
    failsText(Ticket::new, "a+k=", "invalid_format: must be valid URL-safe Base64");
    passesText(Token::new, "e30.e30.");
    failsText(Token::new, "www.example.org", "invalid_format: must be a JSON Web Token");
  }

  @Test
  void aUuidVersionNeedsItsVariant() {
    passesText(AnyId::new, "3F2504E0-4f89-01d3-0a0c-0305e82c3301");
    failsText(AnyId::new, "1-1-1-1-1", "invalid_format: must be a valid UUID");
    Function<String, Record> id = text -> new RandomId(UUID.fromString(text));
    String issue = "invalid_format: must be a UUID of version 4";
    passesText(id, "3f2504e0-4f89-41d3-9a0c-0305e82c3301");
    failsText(id, "3f2504e0-4f89-71d3-9a0c-0305e82c3301", issue);
    failsText(id, "3f2504e0-4f89-41d3-0a0c-0305e82c3301", issue);
  }

  @Test
  void phonePolicies() {
    passesText(Mobile::new, "+12025550100");
    failsText(
        Mobile::new,
        "442079460000",
        "invalid_format: must start with a plus sign",
        "not_allowed: must have the country code 55 or 1");
    failsText(Bare::new, "+12025550100", "invalid_format: must not start with a plus sign");
  }

  @Test
  void phoneNormalisersMendNoBadNumber() {
    passes("'12025550100'", new Dialled("+12025550100"));
    passes("'+12025550100'", new Stored("12025550100"));
    passes("'+12025550100'", new Dialled("+12025550100"));
    assertThat(validate(new Dialled("12025550100")).issues()).isEmpty();
    failsText(
        Stored::new,
        "++12025550100",
        "invalid_format: must be a phone number of 8 to 15 digits, with its country code and no separators");
  }
}
