package dev.assay.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Issue;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples that each format's standard or registry gives, and near misses of them. */
class PublishedExamplesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          iban | DE89370400440532013000,GB29NWBK60161331926819,FR1420041010050500013M02606
          iban | NO9386011117947,MT84MALT011000012345MTLCAST001S,BE68539007547034
          paperIban | DE89 3704 0044 0532 0130 00,NL91ABNA0417164300
          bic | DEUTDEFF,DEUTDEFF500,NEDSZAJJXXX,DSBACNBXSHA,RBKOXKPR
          card | 4111111111111111,5555555555554444,378282246310005,6011111111111117
          printedCard | 4111 1111 1111 1111,3782-822463-10005
          isbn | 978-0-306-40615-7,0-306-40615-2,080442957X,979 10 90636 07 1
          isbn13 | 9780306406157
          gtin | 96385074,036000291452,4006381333931,6291041500213,10614141000415
          mac | 00-00-5E-00-53-01,00:00:5e:00:53:ff,0000.5e00.5301
          ulid | 01ARZ3NDEKTSV4RRFFQ69G5FAV,7ZZZZZZZZZZZZZZZZZZZZZZZZZ,01bx5zzkbkactav9wevgemmvrz
          semver | 1.0.0-alpha,1.0.0-0.3.7,1.0.0-x.7.z.92,1.0.0-x-y-z.--,1.0.0-alpha+001
          semver | 1.0.0+21AF26D3----117B344092BD,1.0.0-0A,99999999999999999999.0.0
          slug | a,my-first-post,2024-review
          country | DE,US,AX,SS
          country3 | DEU,USA
          """)
  void accepts(String component, String texts) {
    assertThat(texts.split(",", -1)).allMatch(text -> Formats.accepts(component, text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          iban | invalid_iban | DE89370400440532013001,de89370400440532013000,D,,US64SVBKUS6S3300958879
          iban | invalid_iban | DE89 3704 0044 0532 0130 00,DE8937040044053201300
          paperIban | invalid_iban | DE89  3704 0044 0532 0130 00, NL91ABNA0417164300,NL91ABNA0417164300-
          bic | invalid_bic | DEUTDEF,DEUTDEFF5,deutdeff,DEUTZZFF,DEUT12FF
          card | invalid_card_number | 4111111111111112,0000000000000000,79927398713,4111 1111 1111 1111
          isbn | invalid_isbn | 978-0-306-40615-8,0-306-40615-3,4006381333931,9790260000438,08044295X7
          isbn13 | invalid_isbn | 0306406152,978-0-306-40615-7
          gtin | invalid_gtin | 96385075,00000000,0306406152,٩٦٣٨٥٠٧٤
          mac | invalid_mac_address | 00-00-5E:00:53:01,00:00:5e:00:53,00005e005301,0:0:5e:0:53:1
          ulid | invalid_ulid | 8ZZZZZZZZZZZZZZZZZZZZZZZZZ,01ARZ3NDEKTSV4RRFFQ69G5FAU,01ARZ3NDEK
          semver | invalid_semver | 1.2,v1.2.3,01.2.3,1.2.3-01,1.2.3-,1.2.3-a..b,1.2.3+,1.2.3+a+b
          slug | invalid_slug | -a,a-,a--b,A,a_b,é,
          country | invalid_country_code | UK,de,EU,DEU,XK
          country3 | invalid_country_code | DE,GER
          """)
  void refuses(String component, String code, String texts) {
    for (String text : texts.split(",", -1)) {
      assertThat(Formats.parse(component, text).issues())
          .as(text)
          .extracting(Issue::code)
          .containsExactly(code);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Zoë", "שלום\u200F", "می\u200Cخواهم", "👩\u200D💻", " a "})
  void plainTextTakesEveryScript(String text) {
    assertThat(Formats.accepts("line", text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a\0",
        "a\033[2J",
        "a\u0085",
        "txt\u202Eexe",
        "a\u2066",
        "a\uD800",
        " ",
        "\u200B",
        "\u3164",
        "\u2800\uFE0F",
        "\n"
      })
  void plainTextRefusesWhatHidesOrMisleads(String text) {
    assertThat(Formats.parse("lines", text).issues())
        .extracting(Issue::code)
        .containsExactly("invalid_text");
  }

  @Test
  void lineBreaksNeedMultiline() {
    assertThat(Formats.accepts("line", "a\nb")).isFalse();
    assertThat(Formats.accepts("lines", "a\r\n\tb")).isTrue();
  }

  /** A quadratic check would not end on these, and a recursive one would overflow the stack. */
  @ParameterizedTest
  @MethodSource("dev.assay.formats.Formats#components")
  void longTextGetsAVerdict(String component) {
    for (String unit : List.of("0", "a-", "1.", "0 ", ".0000a")) {
      for (String start : List.of("", "DE", "1.0.0-")) {
        assertThat(Formats.accepts(component, start + unit.repeat(200_000) + "\0")).isFalse();
      }
    }
    assertThat(Formats.accepts("semver", "1.0.0-a" + ".a".repeat(200_000))).isTrue();
  }
}
