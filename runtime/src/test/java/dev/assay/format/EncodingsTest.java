package dev.assay.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
  @ParameterizedTest
  @CsvSource({
    "'', false, false",
    "007, true, true",
    "aF0, false, true",
    "g, false, false",
    "0x1, false, false",
    "-1, false, false",
    "1.5, false, false",
    "\u0663, false, false",
    "Ａ, false, false"
  })
  void tellsDigits(String text, boolean numeric, boolean hex) {
    assertThat(Encodings.isNumeric(text)).isEqualTo(numeric);
    assertThat(Encodings.isHex(text)).isEqualTo(hex);
  }

  @ParameterizedTest
  @CsvSource({
    "'', true, true",
    "YQ==, true, true",
    "YWI=, true, true",
    "YR==, true, true",
    "YQ, false, true",
    "YWI, false, true",
    "+/+/, true, false",
    "-_-_, false, true",
    "Y, false, false",
    "YQ=, false, false",
    "Y===, false, false",
    "====, false, false",
    "YQ==YQ==, false, false",
    "YW I, false, false"
  })
  void tellsBase64(String text, boolean standard, boolean url) {
    assertThat(Encodings.isBase64(text, false)).isEqualTo(standard);
    assertThat(Encodings.isBase64(text, true)).isEqualTo(url);
  }

  @Test
  void base64AgreesWithTheJdk() {
    for (String text :
        Samples.near(
            List.of("", "YQ==", "YWI=", "YWJj"), "=", "A", "z9", "+", "/", "-", "_", "\n", "é")) {
      assertThat(Encodings.isBase64(text, true))
          .as(text)
          .isEqualTo(decodes(Base64.getUrlDecoder(), text));
      assertThat(Encodings.isBase64(text, false))
          .as(text)
          .isEqualTo(text.length() % 4 == 0 && decodes(Base64.getDecoder(), text));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"eyJhbGciOiJFUzI1NiJ9.e30.a-_b", "eyJhbGciOiJub25lIn0.e30."})
  void acceptsSignedAndUnsecuredTokens(String text) {
    assertThat(Encodings.isJwt(text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ".",
        "..",
        "e30",
        "e30.e30",
        ".e30.c2ln",
        "e30..c2ln",
        "e30.e30.c2ln.c2ln",
        "e30=.e30.c2ln",
        "e30.e30.a+/b",
        "e30.e.c2ln",
        "eyJhbGciOiJkaXIifQ..aXY.Y2lwaGVy.dGFn",
        "www.example.com"
      })
  void refusesWhatIsNoToken(String text) {
    assertThat(Encodings.isJwt(text)).isFalse();
  }

  @Test
  void onlyJsonsWhiteSpaceMaySurroundAHeader() {
    assertThat(Encodings.isJwt(token(" \t\r\n{}\r\n\t "))).isTrue();
    for (String header : List.of("\f{}", "{}\013", "\034{}", "\uFEFF{}", " ", "{", "}")) {
      assertThat(Encodings.isJwt(token(header))).as(header).isFalse();
    }
  }

  private static String token(String header) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(header.getBytes(UTF_8)) + ".e30.";
  }

  private static boolean decodes(Base64.Decoder decoder, String text) {
    try {
      return decoder.decode(text) != null;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
