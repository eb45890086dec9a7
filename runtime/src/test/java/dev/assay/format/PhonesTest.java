package dev.assay.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhonesTest {
  @ParameterizedTest
  @ValueSource(strings = {"12345678", "+12345678", "123456789012345", "+123456789012345"})
  void accepts(String text) {
    assertThat(Phones.isValid(text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "+",
        "+1234567",
        "1234567890123456",
        "012345678",
        "+012345678",
        "++12345678",
        "+1 2345678",
        "1234-5678",
        "1234567\u0668",
        "12345678\n"
      })
  void refuses(String text) {
    assertThat(Phones.isValid(text)).isFalse();
  }

  @Test
  void findsTheCountryWithOrWithoutAPlus() {
    assertThat(Phones.hasCountry("+442079460000", 44)).isTrue();
    assertThat(Phones.hasCountry("442079460000", 44)).isTrue();
    assertThat(Phones.hasCountry("+442079460000", 420)).isFalse();
    assertThat(Phones.hasCountry("+442079460000", 20)).isFalse();
  }
}
