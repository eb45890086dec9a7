package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.springboot.app.Model.Note;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.client.RestClient;

class ProblemTest extends ServerTest {
  private static final String NAMELESS = "{'count':1}";

  @Test
  void theProblemIsJsonWhateverIsAccepted() {
    assertThat(post("/item", NAMELESS, "Accept", "text/html").body())
        .isEqualTo(
            "{'type':'about:blank','title':'Bad Request','status':400,'errors':[{'pointer':'#/item_name','code':'required','detail':'is required'}]}"
                .replace('\'', '"'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "de-CH|de",
        "tlh, fr;q=0.8, de;q=0.5|fr",
        "en, de;q=0.9|en",
        "tlh|en",
        "*|en",
        ";;|en"
      })
  void theBestLanguageWithMessagesIsChosen(String accepted, String chosen) {
    String expected = Argument.REQUIRED.message(Locale.forLanguageTag(chosen));
    assertThat(expected.equals("is required")).isEqualTo(chosen.equals("en"));
    for (String path : new String[] {"/item", "/result"}) {
      assertThat(post(path, NAMELESS, "Accept-Language", accepted).body()).contains(expected);
    }
  }

  @Test
  void theIssuesOfAllArgumentsAreListedOnce() {
    assertThat(post("/several/abc?plain=1&count=0&speed=fast", "{'text':'x'}").issues())
        .containsExactly(
            "#/sku invalid_format", "#/count too_small", "#/text too_small", "#/speed not_allowed");
    assertThat(post("/several/ABC?plain=1&count=1&speed=slow", "{'text':'hi'}").ok())
        .endsWith("Note[text=hi] SLOW");
  }

  @Test
  void aLaterFaultOfAnotherKindHidesNoIssue() {
    assertThat(send("POST", "/several/abc?plain=x&count=1", "image/png", "x").issues())
        .containsExactly("#/sku invalid_format", "#/speed required");
  }

  @Test
  void aLimitEndsTheReadingOfArguments() {
    Answer answer = post("/several/abc?plain=1&count=1", "{'text':'" + "x".repeat(5000) + "'}");
    assertThat(answer.status()).isEqualTo(413);
    assertThat(answer.json().findValuesAsText("code")).containsExactly("invalid_format", "limit");
  }

  @Test
  void theMachinesLanguageIsNotTheDefault() {
    var request = new MockHttpServletRequest();
    request.setPreferredLocales(List.of(Locale.GERMANY));
    request.removeHeader("Accept-Language");
    assertThat(ServletLanguages.of(request)).isEqualTo(Locale.ENGLISH);
  }

  @Test
  void theApplicationsHandlerComesFirst() {
    assertThat(post("/own-handler", NAMELESS))
        .isEqualTo(new Answer(422, "text/plain", "[item_name]"));
  }

  @Test
  void springsProblemDetailsListTheIssuesToo() {
    Answer answer = post("/spring-handler", NAMELESS, "Accept", JSON);
    assertThat(answer.issues()).containsExactly("#/item_name required");
    assertThat(answer.json().get("title").asText()).isEqualTo("Ours");
  }

  @Test
  void otherTypesAreLeftToSpring() {
    assertThat(post("/plain", "{'name':'" + "x".repeat(5000) + "','count':'3'}").ok())
        .endsWith("count=3]");
    assertThat(post("/resource", "x".repeat(5000)).ok()).isEqualTo("5000");
  }

  @Test
  void clientsAreUntouched(@Autowired RestClient.Builder client) {
    Note invalid = new Note("x");
    assertThat(client.build().get().uri(base + "/stored").retrieve().body(Note.class))
        .isEqualTo(invalid);
  }
}
