package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormTest extends ServerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /search?q=pen                     | Search[q=pen, pageSize=20, inStock=false, tags=[], note=Optional.empty]
      /search-result?q=pen&page_size=51 | err [page_size must be at most 50, got 51]
      /shops/north/search?q=pen         | north pen
      /lookup/ABC?count=1&sku=XYZ       | Lookup[sku=Sku[value=ABC], count=1]
      /optional-search                  | Optional.empty
      /optional-search?q=pen            | Optional[pen]
      /blank?q=pen                      | null false
      /validated?text=ham               | Note[text=ham]
      /validated?text=spam              | spam
      /wrapper?note.text=hi             | Wrapper[note=Note[text=hi]]
      /bean?sku=ABC                     | []
      /current?text=forged              | Note[text=resolved]
      /preloaded?text=forged            | Note[text=loaded]
      /sku/ABC                          | Sku[value=ABC]
      /sku?code=ABC                     | Sku[value=ABC]
      /bare?sku=ABC                     | Sku[value=ABC]
      /skus?sku=ABC,DEF                 | [Sku[value=ABC], Sku[value=DEF]]
      /skus?sku=ABC&sku=DEF             | [Sku[value=ABC], Sku[value=DEF]]
      /maybe                            | Optional.empty NEXT_DAY
      /maybe?sku=&speed=slow            | Optional.empty SLOW
      /maybe?sku=ABC                    | Optional[Sku[value=ABC]] NEXT_DAY
      /sku-result?sku=ABC               | ok Sku[value=ABC]
      /sku-result                       | err [sku is required]
      /constructed?note=hi              | Note[text=hi]
      /link                             | /speed/SLOW
      """)
  void accepts(String path, String given) {
    assertThat(get(path).ok()).isEqualTo(given);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /search?page_size=x&other=1      | #/page_size invalid_format, #/other unknown_field, #/q required
      /search?q=ab&q=cd                | #/q duplicate
      /shops/north/search?q=p          | #/q too_small
      /lookup/abc?count=0              | #/count too_small, #/sku invalid_format
      /wrapper?note.text=x             | #/note/text too_small
      /sku/abc                         | #/sku invalid_format
      /sku?code=abc                    | #/code invalid_format
      /sku?code=ABC&code=DEF           | #/code invalid_type
      /sku                             | #/code required
      /bare?sku=abc                    | #/sku invalid_format
      /bare?value=ABC                  | #/sku required
      /skus?sku=ABC,d                  | #/sku/1 invalid_format
      /maybe?sku=abc                   | #/sku invalid_format
      /speed/fast                      | #/speed not_allowed
      /header                          | #/X-Sku required
      /constructed?note=x              | #/note/text too_small
      """)
  void refuses(String path, String issues) {
    assertThat(get(path).issues()).containsExactly(issues.split(", ", -1));
  }

  @Test
  void headersAndCookiesAreParsed() {
    assertThat(get("/header", "X-Sku", "ABC").ok()).isEqualTo("Sku[value=ABC]");
    assertThat(get("/header", "X-Sku", "abc").issues()).containsExactly("#/X-Sku invalid_format");
    assertThat(get("/cookie", "Cookie", "sku=ABC").ok()).isEqualTo("Sku[value=ABC]");
    assertThat(get("/cookie", "Cookie", "sku=abc").issues())
        .containsExactly("#/sku invalid_format");
  }

  @ParameterizedTest
  @ValueSource(strings = {"POST", "PUT"})
  void theFrameworksHiddenFieldsAreNotUnknown(String method) {
    assertThat(send(method, "/form", FORM, "q=caf%C3%A9&_csrf=t&in_stock=on&_in_stock=on").ok())
        .startsWith("Search[q=café, pageSize=20, inStock=true");
  }

  @Test
  void aLargeFormIs413() {
    assertThat(send("POST", "/form", FORM, "q=" + "x".repeat(5000)).status()).isEqualTo(413);
  }

  @Test
  void aBindingResultHasEachMessageAndWhatWasTyped() {
    String form = "q=pen&page_size=99&in_stock=on&tags=ok&tags=x&note[text]=y";
    assertThat(send("POST", "/redisplay", FORM, form).ok())
        .isEqualTo(
            "false [pen, 99, true, [ok, x], y] [search.page_size must be at most 50, got 99,"
                + " search.tags must have at least 2 characters, got 1,"
                + " search.note[text] must have at least 2 characters, got 1]");
    assertThat(send("POST", "/redisplay", FORM, "q=pen&page_size=010").ok())
        .isEqualTo("true [pen, 010, null, null, null] []");
  }

  @Test
  void aFormBeanGetsTheIssuesOfItsValues() {
    assertThat(get("/bean?sku=abc").ok()).startsWith("[bean.sku must ");
  }
}
