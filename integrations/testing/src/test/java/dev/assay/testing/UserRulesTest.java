package dev.assay.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.assay.InvalidInputException;
import dev.assay.Issue;
import dev.assay.Result;
import dev.assay.Transformer;
import dev.assay.annotations.Check;
import dev.assay.annotations.Example;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Refine;
import dev.assay.annotations.Size;
import dev.assay.annotations.StartsWith;
import dev.assay.annotations.Transform;
import dev.assay.formats.AtLeastAgo;
import dev.assay.formats.AtLeastAhead;
import dev.assay.formats.AtMostAhead;
import dev.assay.formats.Bic;
import dev.assay.formats.CalendarUnit;
import dev.assay.formats.CardNumber;
import dev.assay.formats.CountryCode;
import dev.assay.formats.CountryCode3;
import dev.assay.formats.Gtin;
import dev.assay.formats.Iban;
import dev.assay.formats.Isbn;
import dev.assay.formats.MacAddress;
import dev.assay.formats.PlainText;
import dev.assay.formats.SemVer;
import dev.assay.formats.Slug;
import dev.assay.formats.Ulid;
import dev.assay.formats.Within;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class UserRulesTest {
  static final class Tenth implements Predicate<Integer> {
    @Override
    public boolean test(Integer number) {
      return number % 10 == 3;
    }
  }

  static final class Checksum implements Predicate<String> {
    @Override
    public boolean test(String text) {
      return text.startsWith("DE89-");
    }
  }

  static final class Cents implements Transformer<String, Long> {
    @Override
    public Result<Long> apply(String text) {
      return text.equals("1.50 EUR")
          ? Result.ok(150L)
          : Result.err(Issue.of("money", "is no amount"));
    }
  }

  @Parseable
  record Many(
      @Size(min = 30, max = 30)
          List<@Refine(value = Tenth.class, code = "tenth") Integer> numbers) {}

  @Parseable
  record Stay(LocalDate from, LocalDate to, @Size(min = 8) String password, String confirm) {
    @Check(at = "to", code = "backwards")
    static boolean ordered(LocalDate from, LocalDate to) {
      return from.isBefore(to);
    }

    @Check(at = "confirm", code = "differs")
    static boolean same(String password, String confirm) {
      return password.equals(confirm);
    }
  }

  @Parseable
  record Payment(Optional<@Refine(Checksum.class) String> account) {}

  @Parseable
  record Exemplary(@Example("DE89-1") @Refine(Checksum.class) String account) {}

  @Parseable
  record Price(@Transform(Cents.class) long amount) {}

  @Test
  void theOddsOfSeveralRulesDoNotMultiply() {
    assertThat(Samples.of(UserRulesTest_ManyParser.INSTANCE).valid(1).limit(10)).hasSize(10);
  }

  @Test
  void rulesOverComponentsAreMetAndBroken() {
    Samples<Stay> stays = Samples.of(UserRulesTest_StayParser.INSTANCE);
    assertThat(stays.valid(1).limit(100).map(Stay::password).distinct().count()).isGreaterThan(50);
    assertThat(
            stays
                .with("to", LocalDate.of(2001, 1, 1))
                .with("confirm", "open sesame")
                .one()
                .password())
        .isEqualTo("open sesame");
    assertThat(stays.invalid(1).map(fault -> fault.path() + " " + fault.code()))
        .contains("to backwards", "confirm differs");
  }

  @Test
  void aRuleThatRefusesTooMuchIsNamedWithTheCure() {
    assertThatIllegalStateException()
        .isThrownBy(
            () -> Samples.of(UserRulesTest_PaymentParser.INSTANCE).valid(1).limit(20).toList())
        .withMessageContainingAll(
            "Payment", "the rule UserRulesTest.Checksum", "@Example", "generating(\"account\"");
    assertThatIllegalStateException()
        .isThrownBy(() -> Samples.of(UserRulesTest_PriceParser.INSTANCE).one())
        .withMessageContainingAll("the rule UserRulesTest.Cents", "is no amount");
  }

  @Test
  void eitherCureWorks() {
    Samples<Exemplary> exemplary = Samples.of(UserRulesTest_ExemplaryParser.INSTANCE);
    assertThat(exemplary.valid(1).limit(20)).containsOnly(new Exemplary("DE89-1"));
    assertThat(exemplary.invalid(1).map(Samples.Invalid::code)).contains("custom");
    Samples<Payment> generated =
        Samples.of(UserRulesTest_PaymentParser.INSTANCE)
            .generating("account", random -> "DE89-" + random.nextInt(1000));
    assertThat(generated.valid(1).limit(20).distinct().count()).isGreaterThan(10);
  }

  @Parseable
  record Even(@Min(1) int number) {
    Even {
      if (number % 2 == 1) {
        throw new InvalidInputException("must be even");
      }
    }
  }

  @Test
  void aConstructorIsARuleToo() {
    assertThat(Samples.of(UserRulesTest_EvenParser.INSTANCE).invalid(1).map(Samples.Invalid::code))
        .contains("custom");
  }

  @Parseable
  record Published(
      @Iban String iban,
      @Iban @StartsWith("GB") String british,
      @Bic String bic,
      @CardNumber String card,
      @Isbn String isbn,
      @Gtin String gtin,
      @Ulid String ulid,
      @SemVer String version,
      @Slug @Size(max = 5) String slug,
      @CountryCode String country,
      @CountryCode3 String longCountry,
      @MacAddress String mac,
      @PlainText String text,
      @Within(amount = 5, unit = CalendarUnit.MINUTES) Instant sent,
      @AtLeastAgo(amount = 18, unit = CalendarUnit.YEARS) LocalDate born,
      @AtLeastAhead(amount = 2, unit = CalendarUnit.DAYS)
          @AtMostAhead(amount = 30, unit = CalendarUnit.DAYS)
          LocalDate due) {}

  @Test
  void thePublishedFormatsAreMetAndBroken() {
    Samples<Published> samples = Samples.of(UserRulesTest_PublishedParser.INSTANCE);
    assertThat(samples.valid(1).limit(50).map(Published::iban).distinct().count())
        .isGreaterThan(40);
    assertThat(
            samples
                .invalid(1)
                .filter(fault -> !fault.code().matches("required|invalid_type"))
                .map(Samples.Invalid::path))
        .contains(
            "iban", "bic", "card", "isbn", "gtin", "ulid", "version", "slug", "country", "mac",
            "text", "sent", "born", "due");
  }
}
