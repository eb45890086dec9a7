package dev.assay.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmailsTest {
  private static final String ATOM = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+";
  private static final String LABEL = "[A-Za-z0-9]([A-Za-z0-9-]{0,61}[A-Za-z0-9])?";
  private static final List<String> NEAR_ADDRESSES =
      Samples.near(
          List.of("a@b.cd", "ann.lee+x@mail-1.example.org", "1@2.3x", "\"a\\\"\"@[IPv6:::1]"),
          ".",
          "@",
          "-",
          "_",
          "7",
          "Z",
          " ",
          "\n",
          "\"",
          "\\",
          "[",
          "é",
          "\uD800");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a@b.cd",
        "Ann.Lee+news@Mail.Example.ORG",
        "d'arcy@example.ie",
        "_@example.org",
        "-@1.example",
        "x-@a--b.example",
        "#!$%&*/=?^`{|}~@example.org",
        "a@example.xn--p1ai"
      })
  void everyDefinitionAccepts(String text) {
    assertThat(Emails.isPractical(text)).isTrue();
    assertThat(Emails.isHtml5(text)).isTrue();
    assertThat(Emails.isRfc5322(text)).isTrue();
    assertThat(Emails.isUnicode(text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "@",
        "a",
        "a@",
        "@b.cd",
        "a@@b.cd",
        "a@b@c.de",
        "a@b..cd",
        "a@.b.cd",
        "a@b.cd.",
        "a@-b.cd",
        "a@b-.cd",
        "a@b.-cd",
        "a@b.cd-",
        "a@b_c.de",
        " a@b.cd",
        "a@b.cd\n",
        "a(note)@b.cd",
        "Ann <a@b.cd>",
        "a,b@c.de",
        "a\u0000@b.cd"
      })
  void everyDefinitionRefuses(String text) {
    assertThat(Emails.isPractical(text)).isFalse();
    assertThat(Emails.isHtml5(text)).isFalse();
    assertThat(Emails.isRfc5322(text)).isFalse();
    assertThat(Emails.isUnicode(text)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {".a@b.cd", "a.@b.cd", "a..b@c.de", "a@192.0.2.1"})
  void onlyBrowsersAccept(String text) {
    assertThat(Emails.isPractical(text)).isFalse();
    assertThat(Emails.isHtml5(text)).isTrue();
    assertThat(Emails.isRfc5322(text)).isFalse();
    assertThat(Emails.isUnicode(text)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a@host",
        "a@b.c",
        "\"\"@b.cd",
        "\"a b@c\"@d.ef",
        "\"a\\\"b\"@c.de",
        "\"a\\\\\"@b.cd",
        "a@[192.0.2.7]",
        "a@[ipv6:2001:db8::7]"
      })
  void rfc5322AcceptsMore(String text) {
    assertThat(Emails.isRfc5322(text)).isTrue();
    assertThat(Emails.isPractical(text)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"",
        "\"a\"",
        "\"a\\\"@b.cd",
        "\"a\"b@c.de",
        "a\"b\"@c.de",
        "\"a\nb\"@c.de",
        "\"é\"@b.cd",
        "a@[]",
        "a@[",
        "a@[::1]",
        "a@[IPv6:]",
        "a@[IPv6:192.0.2.7]",
        "a@[ıPv6:::1]",
        "a@[192.0.2.07]"
      })
  void rfc5322Refuses(String text) {
    assertThat(Emails.isRfc5322(text)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jörg@münchen.example",
        "用户@例子.广告",
        "почта@пример.рф",
        "अजय@ड\u093Eट\u093E.भ\u093Eरत"
      })
  void unicodeAcceptsAnyScript(String text) {
    assertThat(Emails.isUnicode(text)).isTrue();
    assertThat(Emails.isPractical(text)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a\u00A0b@c.de",
        "a\u200B@c.de",
        "a\u202E@c.de",
        "a\u2028@c.de",
        "a\u0085@c.de",
        "\u3164@c.de",
        "a\uD800@c.de",
        "a@b\u3002cd.ef",
        "a@\u0301b.cd",
        "a@b.\u0301cd",
        "a@\u2603.cd"
      })
  void unicodeRefusesInvisibleAndMisplacedCharacters(String text) {
    assertThat(Emails.isUnicode(text)).isFalse();
  }

  @Test
  void limitsLengths() {
    String longest = "a".repeat(64) + "@" + ("b".repeat(63) + ".").repeat(2) + "c".repeat(61);
    assertThat(longest).hasSize(254);
    for (String text : List.of(longest, "a@b." + "c".repeat(63))) {
      assertThat(Emails.isPractical(text)).isTrue();
      assertThat(Emails.isRfc5322(text)).isTrue();
      assertThat(Emails.isUnicode(text)).isTrue();
    }
    for (String text :
        List.of(
            longest + "c",
            "a".repeat(65) + "@b.cd",
            "a@" + "b".repeat(64) + ".cd",
            "a@b." + "c".repeat(64))) {
      assertThat(Emails.isPractical(text)).isFalse();
      assertThat(Emails.isRfc5322(text)).isFalse();
      assertThat(Emails.isUnicode(text)).isFalse();
    }
  }

  @Test
  void countsQuotesAndOctetsInTheLocalPart() {
    assertThat(Emails.isRfc5322("\"" + "a".repeat(62) + "\"@b.cd")).isTrue();
    assertThat(Emails.isRfc5322("\"" + "a".repeat(63) + "\"@b.cd")).isFalse();
    assertThat(Emails.isUnicode("é".repeat(32) + "@b.cd")).isTrue();
    assertThat(Emails.isUnicode("é".repeat(33) + "@b.cd")).isFalse();
  }

  @Test
  void judgesAnInternationalDomainInItsAsciiForm() {
    assertThat(Emails.isUnicode("a@" + "ü".repeat(57) + ".example")).isTrue();
    assertThat(Emails.isUnicode("a@" + "ü".repeat(58) + ".example")).isFalse();
    assertThat(Emails.isUnicode("a@" + "ü.".repeat(32) + "example")).isFalse();
    assertThat(Emails.isUnicode("a@192.0.2.\uFF11\uFF10")).isFalse();
    assertThat(Emails.isUnicode("a@\u05D0\u05D11.example")).isTrue();
  }

  @Test
  void practicalAgreesWithItsGrammar() {
    Pattern grammar =
        Pattern.compile(ATOM + "(\\." + ATOM + ")*@(" + LABEL + "\\.)+(?=..)(?![0-9]+\\z)" + LABEL);
    for (String text : NEAR_ADDRESSES) {
      assertThat(Emails.isPractical(text)).as(text).isEqualTo(grammar.matcher(text).matches());
    }
  }

  @Test
  void html5AgreesWithItsGrammar() {
    Pattern grammar =
        Pattern.compile(ATOM.replace("~", "~.") + "@" + LABEL + "(\\." + LABEL + ")*");
    for (String text : NEAR_ADDRESSES) {
      assertThat(Emails.isHtml5(text)).as(text).isEqualTo(grammar.matcher(text).matches());
    }
  }

  @Test
  void widerDefinitionsIncludeThePracticalOne() {
    for (String text : NEAR_ADDRESSES) {
      boolean rfc5322 = Emails.isRfc5322(text);
      boolean unicode = Emails.isUnicode(text);
      if (Emails.isPractical(text)) {
        assertThat(rfc5322 && unicode).as(text).isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"\u07fa, 2", "\u0800, 3", "\uffdc, 3", "\ud800\udc00, 4"})
  void aCharacterCountsAsItsOctets(String letter, int octets) {
    assertThat(Emails.isUnicode(letter + "a".repeat(64 - octets) + "@b.cd")).isTrue();
    assertThat(Emails.isUnicode(letter + "a".repeat(65 - octets) + "@b.cd")).isFalse();
  }

  @Test
  void theLimitOfAWholeAddressIsInOctets() {
    String domain = "@" + ("ж".repeat(30) + ".").repeat(3) + "example";

    assertThat(Emails.isUnicode("a".repeat(63) + domain)).isTrue();
    assertThat(Emails.isUnicode("a".repeat(64) + domain)).isFalse();
  }

  @Test
  void aQuotedLocalPartHoldsPrintableAsciiAndEnds() {
    assertThat(Emails.isRfc5322("\" ~\"@b.cd")).isTrue();
    assertThat(Emails.isRfc5322("\"\u007f\"@b.cd")).isFalse();
    assertThat(Emails.isRfc5322("\"b.cd")).isFalse();
    assertThat(Emails.isPractical("a\u0080@b.cd")).isFalse();
  }
}
