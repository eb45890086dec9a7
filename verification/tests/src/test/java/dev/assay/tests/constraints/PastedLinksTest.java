package dev.assay.tests.constraints;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Phone;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Url;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Links and phone numbers as people write them, which coercion takes if they are certain. */
class PastedLinksTest {
  @Parseable(shape = Shape.VALUE)
  record Link(@Url(query = Url.Query.KEEP) URI value) {}

  @Parseable(shape = Shape.VALUE)
  record Guarded(
      @Url(hosts = "*.xn--bcher-kva.example", trailingSlash = Url.Slash.ALWAYS) String value) {}

  @Parseable(shape = Shape.VALUE)
  record Store(
      @Url(
              schemes = {"file", "postgresql", "https"},
              forbiddenPorts = 22,
              query = Url.Query.TRIM,
              trailingSlash = Url.Slash.TRIM)
          String value) {}

  @Parseable(shape = Shape.VALUE)
  record Remote(
      @Url(
              schemes = {"file", "mongodb"},
              loopback = false)
          String value) {}

  @Parseable(shape = Shape.VALUE)
  record Mobile(@Phone(plus = Phone.Plus.TRIM) String value) {}

  private static String read(Class<?> type, String text, boolean coercion) {
    Result<?> result =
        Parsers.parse(type, Input.of(text), Options.defaults().withCoercion(coercion));
    result.toOptional().ifPresent(value -> assertThat(Parsers.validate(value).issues()).isEmpty());
    return result.fold(
        value -> value.toString().replaceAll("^\\w+\\[value=|]$", ""),
        issues -> issues.get(0).code());
  }

  @Test
  void coercionEncodesWhatABrowserShowsUnencoded() {
    assertThat(read(Link.class, "https://example.org/a[1]?b=c|d%7C&e=5%#{f}", true))
        .isEqualTo("https://example.org/a%5B1%5D?b=c%7Cd%7C&e=5%25#%7Bf%7D");
    assertThat(read(Link.class, "https://u@BÜCHER.example:8/Köln", true))
        .isEqualTo("https://u@xn--bcher-kva.example:8/K%C3%B6ln");
    assertThat(read(Guarded.class, "https://shop.bücher.example/a|b", true))
        .isEqualTo("https://shop.xn--bcher-kva.example/a%7Cb/");
    assertThat(read(Guarded.class, "https://shop.böcher.example/", true)).isEqualTo("not_allowed");
  }

  @Test
  void strictReadingSaysHowToWriteIt() {
    assertThat(Parsers.parse(Guarded.class, Input.of("https://a.example/a|b")).issues().pretty())
        .contains("percent");
  }

  @Test
  void whatCouldBeAnotherLinkIsRefused() {
    for (String link :
        List.of(
            "https://straße.example/",
            "https://a\u200db.example/",
            "https://ｌocalhost/",
            "https://a。example/",
            "https://a.example/x y",
            "https://a.example/x\u00a0y",
            "https://a.example/\u202e",
            "https://a.example\\@b.example/",
            "https://a|b.example/",
            "https://a.example/\ud800",
            "https://İ.example/")) {
      assertThat(read(Link.class, link, true)).as(link).isEqualTo("invalid_format");
    }
  }

  @Test
  void aNamedSchemeMayHaveNoHostOrSeveral() {
    assertThat(read(Store.class, "file:///srv/a/?x", false)).isEqualTo("file:///srv/a");
    assertThat(read(Store.class, "file:/srv", false)).isEqualTo("file:/srv");
    assertThat(read(Store.class, "file:///", false)).isEqualTo("file:///");
    assertThat(read(Store.class, "postgresql://u:p@a:1,[::1]:2/db/?x=1,2", false))
        .isEqualTo("postgresql://u:p@a:1,[::1]:2/db");
    assertThat(read(Store.class, "https://a.example,b.example/", false))
        .isEqualTo("invalid_format");
    assertThat(read(Store.class, "postgresql://a:1,,b/db", false)).isEqualTo("invalid_format");
    assertThat(read(Link.class, "file:///srv", false)).isEqualTo("invalid_format");
  }

  @Test
  void policiesJudgeEachHost() {
    assertThat(read(Store.class, "postgresql://a:1,b:22/db", false)).isEqualTo("not_allowed");
    assertThat(read(Remote.class, "mongodb://a.example,127.1/db", false)).isEqualTo("not_allowed");
    assertThat(read(Remote.class, "file:///etc/hosts", false)).isEqualTo("not_allowed");
  }

  @Test
  void separatorsInAnInternationalPhoneNumber() {
    assertThat(read(Mobile.class, "+1 (202) 555-0142", true)).isEqualTo("12025550142");
    assertThat(read(Mobile.class, "+683 4002", true)).isEqualTo("6834002");
    for (String unclear :
        List.of(
            "(202) 555-0142",
            "+44 (0)20 7946 0958",
            "+1 202 555 0142 x12",
            "+1 (202 555 0142",
            "+1234567")) {
      assertThat(read(Mobile.class, unclear, true)).as(unclear).isEqualTo("invalid_format");
    }
    assertThat(read(Mobile.class, "+1 202 555 0142", false)).isEqualTo("invalid_format");
  }
}
