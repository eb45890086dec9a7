package dev.assay.springboot;

import static dev.assay.springboot.app.ResponseController.ADA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.Result;
import dev.assay.springboot.app.ResponseController.Profile;
import dev.assay.springboot.app.ResponseController.Roster;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.MediaType;
import org.springframework.web.client.RestClient;

class ResponseTest extends ServerTest {
  private static final String WRITTEN =
      "{'user_name':'adä','home_post_code':'0150','plan':{'type':'paid_yearly','cents':900},'seat_count':2}";

  private static final Profile PUBLIC =
      new Profile(ADA.userName(), ADA.home(), ADA.plan(), 2, Optional.empty());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "profile | %s",
        "list | [%s]",
        "envelope | {'profiles':[%s],'totalCount':1}",
        "view | {'profiles':[%s]}",
        "untyped | {'data':%s}",
        "function | {'data':%s}",
        "advised | {'data':%s}",
        "thrown | {'profiles':[%s],'totalCount':1}"
      })
  void anEncoderWritesWithoutSecrets(String path, String shape) {
    Answer answer = get("/responses/" + path, "Accept", JSON);
    assertThat(answer.ok().replace('"', '\'')).isEqualTo(shape.formatted(WRITTEN));
    assertThat(answer.type()).isEqualTo(JSON);
  }

  @ParameterizedTest
  @CsvSource({"application/json", "application/yaml"})
  void whatIsFetchedCanBePutBack(String type) {
    String fetched = get("/responses/profile", "Accept", type).ok();
    assertThat(send("PUT", "/responses/profile", type, fetched).ok()).isEqualTo(PUBLIC.toString());
  }

  @Test
  void aPartOfAMultipartResponseIsEncodedToo() {
    assertThat(get("/responses/parts", "Accept", "multipart/form-data").ok().replace('"', '\''))
        .contains(WRITTEN);
  }

  @Test
  void anotherCharsetIsHonoured() {
    assertThat(
            get("/responses/profile", "Accept", JSON + ";charset=US-ASCII")
                .json()
                .get("user_name")
                .asText())
        .isEqualTo("adä");
  }

  @Test
  void aValueThatCannotBeWrittenIsTheServersFault() {
    assertThat(get("/responses/broken").status()).isEqualTo(500);
  }

  @Test
  void aClientReadsAndWritesWithSecrets(@Autowired RestClient.Builder builder) {
    RestClient client = builder.baseUrl(base + "/responses").defaultHeader("Accept", JSON).build();
    assertThat(
            client
                .get()
                .uri("/list")
                .retrieve()
                .body(new ParameterizedTypeReference<List<Profile>>() {}))
        .containsExactly(PUBLIC);
    assertThat(client.put().uri("/profile").body(ADA).retrieve().body(String.class))
        .contains("hush");

    assertThatExceptionOfType(InvalidResponseException.class)
        .isThrownBy(() -> client.get().uri("/invalid").retrieve().body(Profile.class))
        .withMessageContaining("seat_count")
        .withNoCause();
    assertThat(
            client
                .get()
                .uri("/invalid")
                .retrieve()
                .body(new ParameterizedTypeReference<Result<Profile>>() {})
                .issues())
        .hasSize(1);
  }

  @Test
  void aClientKnowsEncodableTypesInsideOthers(@Autowired RestClient.Builder builder) {
    RestClient client = builder.baseUrl(base + "/responses").build();
    for (Object body : List.of(List.of(ADA), Map.of("a", ADA), new Roster(List.of(ADA), 1))) {
      assertThat(
              client
                  .put()
                  .uri("/text")
                  .contentType(MediaType.APPLICATION_JSON)
                  .body(body)
                  .retrieve()
                  .body(String.class))
          .contains("\"user_name\":\"ada\"", "\"api_key\":\"hush\"");
    }
    assertThat(client.get().uri("/envelope").header("Accept", JSON).retrieve().body(Roster.class))
        .isEqualTo(new Roster(List.of(PUBLIC), 1));
  }

  @Test
  void aMemberKeepsItsTagWhereNoTypeIsDeclared(@Autowired RestClient.Builder builder) {
    String tagged = "{\"type\":\"paid_yearly\",\"cents\":900}";

    assertThat(get("/responses/member", "Accept", JSON).ok()).isEqualTo(tagged);
    assertThat(
            builder
                .build()
                .put()
                .uri(base + "/responses/text")
                .body(ADA.plan())
                .retrieve()
                .body(String.class))
        .isEqualTo(tagged);
  }

  @Test
  void eachTypeThatJacksonWouldReshapeGetsOneWarning(@Autowired ShapeWarnings warnings) {
    assertThat(
            warnings
                .warnings()
                .filter(text -> text.contains("ResponseController"))
                .map(text -> text.replaceAll(".*\\$(\\w+) .*: Jackson (.*)\\. .*", "$1 $2")))
        .containsExactly(
            "Brand writes it as an object",
            "Colour names the constant DARK_RED otherwise",
            "Dated writes the value of day otherwise",
            "Edit writes the value of name otherwise",
            "Happening leaves out its tag",
            "Renamed writes the keys [email]");
  }

  @Test
  void openApiDescribesWhatIsWritten() {
    JsonNode document = get("/v3/api-docs", "Accept", JSON).json();
    JsonNode schemas = document.at("/components/schemas");
    assertThat(response(document, "profile").get("$ref").asText()).endsWith("/Profile");
    assertThat(response(document, "list").at("/items/$ref").asText()).endsWith("/Profile");
    assertThat(response(document, "envelope").get("$ref").asText()).endsWith("/Roster");
    assertThat(schemas.at("/Roster/properties/profiles/items/$ref").asText()).endsWith("/Profile");
    assertThat(schemas.at("/Profile/required").valueStream().map(JsonNode::asText))
        .containsExactlyInAnyOrder("user_name", "home_post_code", "plan", "seat_count");
    assertThat(schemas.at("/Profile/properties").has("api_key")).isFalse();
    assertThat(schemas.at("/ProfileInput/properties").has("api_key")).isTrue();
  }

  private static JsonNode response(JsonNode document, String path) {
    return document
        .at("/paths/~1responses~1" + path + "/get/responses/200/content")
        .iterator()
        .next()
        .get("schema");
  }
}
