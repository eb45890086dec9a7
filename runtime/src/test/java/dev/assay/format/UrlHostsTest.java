package dev.assay.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlHostsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "localhost",
        "LocalHost.",
        "a.b.localhost",
        "localhost.localdomain",
        "ip6-localhost",
        "example.org@localhost",
        "127.0.0.1",
        "127.255.0.9.",
        "127.1",
        "127.0.1",
        "2130706433",
        "0x7F000001",
        "017700000001",
        "0177.0.0.1",
        "0127.0.0.1",
        "0x7f.0x.0.1",
        "0x000000007f.1",
        "0",
        "0x",
        "0.0.0.0",
        "[::]",
        "[::1]",
        "[0:0:0:0:0:0:0:1]",
        "[::ffff:7f00:1]",
        "[::ffff:0.0.0.0]",
        "[::127.0.0.1]",
        "%6Cocalhost",
        "127%2E0.0.1",
        "localhost%2e",
        "%EF%BC%9127.0.0.1",
        "127%E3%80%821",
        "local%C2%ADhost",
        "%E2%93%81ocalhost",
        "localhost%E3%80%82"
      })
  void knowsTheLocalMachine(String text) {
    assertThat(at(text).isLoopback()).isTrue();
    assertThat(at(text).isPublic()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0.0.1",
        "10.0.0.1",
        "10.1",
        "012.0.0.1",
        "010.0.0.1",
        "0xa000001",
        "100.64.0.0",
        "100.127.255.255",
        "169.254.0.9",
        "172.16.0.1",
        "192.168.257",
        "192.0.0.1",
        "192.0.2.1",
        "198.19.0.1",
        "198.51.100.1",
        "198.51.25601",
        "203.28929",
        "3405803777",
        "203.0.113.1",
        "224.0.0.1",
        "255.255.255.255",
        "[::2]",
        "[::10.0.0.1]",
        "[::ffff:10.0.0.1]",
        "[::ffff:0:10.0.0.1]",
        "[64:ff9b::10.0.0.1]",
        "[64:ff9b:1::1]",
        "[100::1]",
        "[2001::1]",
        "[2001:db8::1]",
        "[2002:a00:1::]",
        "[2600::5efe:10.0.0.1]",
        "[3fff::1]",
        "[5f00::1]",
        "[fd00::1]",
        "[fe80::1]",
        "[fec0::1]",
        "[ff02::1]"
      })
  void knowsOtherHostsThatAreNotPublic(String text) {
    assertThat(at(text).isLoopback()).isFalse();
    assertThat(at(text).isPublic()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "example.org",
        "localhost@example.org",
        "localhost.example.org",
        "notlocalhost",
        "127.0.0.1.example.org",
        "0xide",
        "b%C3%BCcher.example",
        "11.0.0.1",
        "11.1",
        "100.63.255.255",
        "100.128.0.0",
        "128.0.0.1",
        "172.32.0.1",
        "223.255.255.255",
        "[2600::1]",
        "[::ffff:11.0.0.1]",
        "[64:ff9b::11.0.0.1]",
        "[2002:b00:1::]"
      })
  void knowsPublicHosts(String text) {
    assertThat(at(text).isLoopback()).isFalse();
    assertThat(at(text).isPublic()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "EXAMPLE.org., example.ORG, true",
    "example.org, example.org., true",
    "a.example.org, example.org, false",
    "a.b.example.org, *.Example.org, true",
    "example.org, *.example.org, false",
    "myexample.org, *.example.org, false",
    "a.example.org.test, *.example.org, false",
    "example.org@a.test, example.org, false",
    "[2001:db8::1], 2001:DB8:0::1, true",
    "[2001:db8::1], [2001:db8::1], true",
    "a, %:, false"
  })
  void matchesPatterns(String host, String pattern, boolean matches) {
    assertThat(at(host).hostMatches(pattern)).isEqualTo(matches);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "256.0.0.1",
        "1.2.3.256",
        "1.2.3.4.5",
        "6425673729",
        "08.0.0.1",
        "0x100000000",
        "example.1",
        "example.0x",
        "example.1.",
        "a.%EF%BC%91"
      })
  void refusesANumberThatIsNoAddress(String text) {
    assertThat(at(text)).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$(id).example",
        "a.test;.example.org",
        "a,b",
        "*.example.org",
        "a'b",
        "a&b=c",
        "a~",
        "a%22b",
        "a%60b",
        "a%7Fb",
        "a%C2%85b",
        "a%C2%A0b",
        "a%EF%BC%9Bb",
        "%C2%AD"
      })
  void refusesSymbolsThatNoNameHas(String text) {
    assertThat(at(text)).isNull();
  }

  @Test
  void refusesAnOverlongName() {
    assertThat(at("a" + "%CC%81".repeat(1000))).isNull();
  }

  private static UrlParts at(String authority) {
    return UrlParts.parse("http://" + authority + "/");
  }

  @ParameterizedTest
  @ValueSource(ints = {0x034F, 0x180B, 0x180D, 0xFE00, 0xFE0F, 0xE0100, 0xE01EF})
  void anInvisibleCharacterDoesNotHideTheLocalMachine(int code) {
    String escaped = URLEncoder.encode(Character.toString(code), UTF_8);
    assertThat(at("local" + escaped + "host").isLoopback()).isTrue();
  }
}
