package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class SpringConventionsTest extends ServerTest {
  private JsonNode document(String pointer) {
    return get("/v3/api-docs").json().at(pointer);
  }

  private Client client() {
    return new Client(base.substring(base.lastIndexOf(':') + 1));
  }

  @Test
  void nestedListsAndMapsAreDescribedByKeysThatWork() {
    assertThat(
            document("/paths/~1documented~1filter/get/parameters")
                .valueStream()
                .map(
                    parameter ->
                        parameter.get("name").asText()
                            + " "
                            + parameter.get("required")
                            + " "
                            + parameter.path("style").asText()))
        .containsExactly("notes[0].text true ", "labels true deepObject", "ids true ");
    assertThat(client().answer("/documented/filter?notes[0].text=ab&labels[a]=b&ids=1", null))
        .isEqualTo("200 Filter[notes=[Note[text=ab]], labels={a=b}, ids=[1]]");
  }

  @Test
  void defaultsHaveTheirTypeAndBoundsAreKept() {
    JsonNode parameters = document("/paths/~1documented~1counts/get/parameters");
    assertThat(parameters.findValues("default")).hasToString("[3, [1,2]]");
    assertThat(parameters.at("/1/schema/maxItems").asInt()).isEqualTo(4);
    assertThat(document("/components/schemas/Count/minimum").asInt()).isEqualTo(1);
  }

  @Test
  void swaggersSchemaIsHonoured() {
    JsonNode room = document("/components/schemas/Room");
    assertThat(room.findValuesAsText("description"))
        .containsExactlyInAnyOrder("A room to let", "Shown to guests");
    assertThat(room.at("/properties/name/deprecated").asBoolean()).isTrue();
    assertThat(room.at("/properties/beds/example")).hasToString("2");
    assertThat(room.toString()).doesNotContain("code");
  }

  @Test
  void aRecordWithAFileIsAMultipartForm() {
    assertThat(
            document(
                    "/paths/~1documented~1upload/post/requestBody/content/multipart~1form-data/schema/properties/file/format")
                .asText())
        .isEqualTo("binary");
    assertThat(client().answer("/documented/upload", "parts file-title=a&file=@one&day=31/01/2030"))
        .isEqualTo("200 a 3 2030-01-31");
  }

  @Test
  void aDateTimeFormatDoesNotTakeTheIsoFormAway() {
    assertThat(client().answer("/documented/upload", "parts title=a&file=@one&day=2030-01-31"))
        .isEqualTo("200 a 3 2030-01-31");
  }

  @Test
  void pathVariablesAloneLeaveAnOptionalQueryEmpty() {
    assertThat(get("/documented/shops/north").ok()).isEqualTo("north Optional.empty");
    assertThat(get("/documented/shops/north?q=pen").ok()).isEqualTo("north Optional[pen]");
  }

  @Test
  void theProblemIsWrittenThoughAFilterHasTakenTheWriter() {
    Answer answer = post("/item", "{'count':1}", "Take-Writer", "yes", "Accept-Language", "ja");
    assertThat(answer.issues()).containsExactly("#/item_name required");
    assertThat(answer.json().at("/errors/0/detail").asText())
        .isEqualTo(Argument.REQUIRED.message(Locale.JAPANESE));
  }

  @Test
  void yamlBodiesHaveAliasesMergedKeysAndNull() {
    assertThat(
            send(
                    "POST",
                    "/list",
                    "application/yaml",
                    "- &a {item_name: no, count: 2}\n- {<<: *a, count: 3}")
                .ok())
        .contains("Item[itemName=no, count=2], Item[itemName=no, count=3]");
    assertThat(send("POST", "/item", "application/yaml", "item_name: ~\ncount: 1").issues())
        .containsExactly("#/item_name required");
  }
}
