package dev.assay.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostnamesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"a", "DB-1.Example.org", "3com.example", "1.2.3.x", "xn--bcher-kva.example"})
  void accepts(String text) {
    assertThat(Hostnames.isValid(text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ".",
        "a.",
        ".a",
        "a..b",
        "-a",
        "a-",
        "a.-b",
        "a-.b",
        "a_b",
        "a b",
        "bücher.example",
        "\u212A.example",
        "a\n",
        "192.0.2.1",
        "42"
      })
  void refuses(String text) {
    assertThat(Hostnames.isValid(text)).isFalse();
  }

  @Test
  void limitsLengths() {
    String labels = ("a".repeat(63) + ".").repeat(3);
    assertThat(Hostnames.isValid(labels + "a".repeat(61))).isTrue();
    assertThat(Hostnames.isValid(labels + "a".repeat(62))).isFalse();
    assertThat(Hostnames.isValid("a".repeat(64))).isFalse();
  }
}
