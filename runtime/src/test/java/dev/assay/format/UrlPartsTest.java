package dev.assay.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlPartsTest {
  private static final List<String> NEAR_URLS =
      Samples.near(
          List.of("http://a.b", "s://u:p@h:80/p//?q=/#f", "x://[::1]:8/", "http://0x7f.1/%41"),
          ":",
          "/",
          "?",
          "#",
          "@",
          "[",
          "]",
          "%",
          "%2e",
          "%C3%A9",
          ".",
          "0",
          "a",
          "_",
          ";",
          " ",
          "\\");

  @ParameterizedTest
  @CsvSource({
    "HTTPS://Example.ORG./, https, example.org, -1, 443, false, false",
    "http://u:1@my_host:0080/a?, http, my_host, 80, 80, true, true",
    "ftp://ex%41mple.org:#?/a, ftp, example.org, -1, 21, false, false",
    "git+ssh://[2001:DB8:0::1]?/a, git+ssh, [2001:db8::1], -1, -1, false, true",
    "http://a, http, a, -1, 80, false, false",
    "ldaps://a, ldaps, a, -1, 636, false, false",
    "tp://a, tp, a, -1, -1, false, false",
    "ws://a:65535, ws, a, 65535, 65535, false, false",
    "ws://b%C3%BCcher.example:0, ws, bücher.example, 0, 0, false, false"
  })
  void splits(
      String text,
      String scheme,
      String host,
      int port,
      int effectivePort,
      boolean path,
      boolean query) {
    UrlParts url = UrlParts.parse(text);
    assertThat(url.scheme()).isEqualTo(scheme);
    assertThat(url.host()).isEqualTo(host);
    assertThat(url.port()).isEqualTo(port);
    assertThat(url.effectivePort()).isEqualTo(effectivePort);
    assertThat(url.hasPath()).isEqualTo(path);
    assertThat(url.hasQuery()).isEqualTo(query);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " http://a",
        "http://a/b c",
        "http://a\n",
        "example.org",
        "//a",
        "://a",
        "1a://b",
        "http:a",
        "http:/a",
        "http://",
        "http:///a",
        "http://:80",
        "http://u@",
        "http://.",
        "http://a..b",
        "http://a..",
        "http://a:65536",
        "http://a:4294967376",
        "http://a:8a",
        "http://a:-1",
        "http://a:1:2",
        "http://a@b@c",
        "http://a\\@b",
        "http://a/%",
        "http://a/%4",
        "http://a/%zz",
        "http://a/é",
        "http://a/?b[]=1",
        "http://a#b#c",
        "http://[::1",
        "http://[::1]a",
        "http://[]",
        "http://[192.0.2.1]",
        "http://[v1.a]",
        "http://[fe80::1%25a]",
        "http://a%2Fb",
        "http://a%00.b",
        "http://a%2541",
        "http://a%FF",
        "http://a%EF%BC%8Fb",
        "mailto:a@b.cd",
        "javascript:f(a://b)"
      })
  void refuses(String text) {
    assertThat(UrlParts.parse(text)).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "s://h, s://h, s://h/, s://h",
    "s://h/, s://h/, s://h/, s://h",
    "s://h?a/, s://h, s://h/?a/, s://h?a/",
    "s://h/p//?a#b/, s://h/p//#b/, s://h/p//?a#b/, s://h/p?a#b/",
    "s://h/p#a?b, s://h/p#a?b, s://h/p/#a?b, s://h/p#a?b",
    "p/?a, p/?a, p/?a, p/?a",
    "p, p, p, p"
  })
  void normalises(String text, String noQuery, String slash, String noSlash) {
    assertThat(UrlParts.withoutQuery(text)).isEqualTo(noQuery);
    assertThat(UrlParts.withTrailingSlash(text)).isEqualTo(slash);
    assertThat(UrlParts.withoutTrailingSlash(text)).isEqualTo(noSlash);
  }

  @Test
  void normalisingIsIdempotentAndKeepsValidity() {
    for (String text : NEAR_URLS) {
      String noQuery = UrlParts.withoutQuery(text);
      String slash = UrlParts.withTrailingSlash(text);
      String noSlash = UrlParts.withoutTrailingSlash(text);
      assertThat(UrlParts.withoutQuery(noQuery)).isEqualTo(noQuery);
      assertThat(UrlParts.withTrailingSlash(slash)).isEqualTo(slash);
      assertThat(UrlParts.withoutTrailingSlash(noSlash)).isEqualTo(noSlash);
      for (String normal : List.of(noQuery, slash, noSlash)) {
        assertThat(UrlParts.parse(normal) == null).as(text).isEqualTo(UrlParts.parse(text) == null);
      }
    }
  }

  @Test
  void theJdkReadsWhatItAcceptsTheSameWay() throws Exception {
    int accepted = 0;
    for (String text : NEAR_URLS) {
      UrlParts url = UrlParts.parse(text);
      if (url == null) {
        continue;
      }
      accepted++;
      URI uri = new URI(text);
      assertThat(url.scheme()).as(text).isEqualToIgnoringCase(uri.getScheme());
      assertThat(url.hasPath()).as(text).isEqualTo(uri.getRawPath().length() > 1);
      assertThat(url.hasQuery()).as(text).isEqualTo(uri.getRawQuery() != null);
      assertThat(url.isLoopback() && url.isPublic()).as(text).isFalse();
      if (uri.getHost() != null) {
        assertThat(url.port()).as(text).isEqualTo(uri.getPort());
        assertThat(url.hostMatches(uri.getHost())).as(text).isTrue();
      }
    }
    assertThat(accepted).isGreaterThan(NEAR_URLS.size() / 4);
  }
}
