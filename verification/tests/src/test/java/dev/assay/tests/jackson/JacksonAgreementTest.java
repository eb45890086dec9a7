package dev.assay.tests.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Unknown;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jackson's annotations mean to Assay what they mean to Jackson. */
class JacksonAgreementTest {
  private static final ObjectMapper JACKSON = new ObjectMapper();

  @Parseable
  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  record Snake(int userID, int theWWWSite, int line2Text, int xAxis, int _id, int a_B, int URL) {}

  @Parseable
  @JsonNaming(PropertyNamingStrategies.UpperSnakeCaseStrategy.class)
  record UpperSnake(
      int userID, int theWWWSite, int line2Text, int xAxis, int _id, int a_B, int URL) {}

  @Parseable
  @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
  record Kebab(int userID, int theWWWSite, int line2Text, int xAxis, int _id, int a_B, int URL) {}

  @Parseable
  @JsonNaming(PropertyNamingStrategies.LowerDotCaseStrategy.class)
  record Dot(int userID, int theWWWSite, int line2Text, int xAxis, int _id, int a_B, int URL) {}

  @Parseable
  @JsonNaming(PropertyNamingStrategies.LowerCaseStrategy.class)
  record Lower(int userID, int theWWWSite, int line2Text, int xAxis, int _id, int a_B, int URL) {}

  @Parseable
  @JsonNaming(PropertyNamingStrategies.UpperCamelCaseStrategy.class)
  record UpperCamel(
      int userID, int theWWWSite, int line2Text, int xAxis, int _id, int a_B, int URL) {}

  @Parseable
  @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
  record LowerCamel(
      int userID, int theWWWSite, int line2Text, int xAxis, int _id, int a_B, int URL) {}

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  interface Snaky {}

  @Parseable
  record Heir(int firstName, @JsonProperty("lastName") int given, @JsonProperty int noName)
      implements Snaky {}

  @ParameterizedTest
  @ValueSource(
      classes = {
        Snake.class,
        UpperSnake.class,
        Kebab.class,
        Dot.class,
        Lower.class,
        UpperCamel.class,
        LowerCamel.class,
        Heir.class
      })
  void readsTheKeysThatJacksonWrites(Class<?> type) throws Exception {
    Constructor<?> canonical = type.getDeclaredConstructors()[0];
    Object written =
        canonical.newInstance(IntStream.range(0, canonical.getParameterCount()).boxed().toArray());
    String json = JACKSON.writeValueAsString(written);
    assertThat(parse(type, json)).as(json).isEqualTo(Result.ok(written));
  }

  @Parseable(unknown = Unknown.REJECT, nullable = true)
  @JsonIgnoreProperties("legacy")
  @JsonClassDescription("An account.")
  record Account(
      @JsonProperty(required = true) @JsonPropertyDescription("Who owns it.") String owner,
      @JsonAlias("mail") String email,
      @JsonIgnore String hash,
      @JsonIgnore(false) String note,
      @JsonProperty(access = JsonProperty.Access.READ_ONLY) String id) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"owner\": null}",
        "{\"owner\": \"a\", \"mail\": \"b\", \"note\": \"c\"}",
        "{\"owner\": \"a\", \"hash\": \"b\", \"id\": \"c\", \"legacy\": [1]}"
      })
  void acceptsWhatJacksonAccepts(String json) throws JsonProcessingException {
    assertThat(parse(Account.class, json))
        .isEqualTo(Result.ok(JACKSON.readValue(json, Account.class)));
  }

  @Test
  void refusesWhatJacksonRefuses() {
    assertBothRefuse("{}", Issue.REQUIRED);
    assertBothRefuse("{\"owner\": \"a\", \"other\": 1}", Issue.UNKNOWN_FIELD);
  }

  @Test
  void descriptionsGoIntoTheSchema() throws JsonProcessingException {
    JsonNode schema = JACKSON.readTree(Parser.forType(Account.class).jsonSchema());
    assertThat(schema.at("/description").asText()).isEqualTo("An account.");
    assertThat(schema.at("/properties/owner/description").asText()).isEqualTo("Who owns it.");
  }

  private static void assertBothRefuse(String json, String code) {
    assertThatThrownBy(() -> JACKSON.readValue(json, Account.class))
        .isInstanceOf(JsonProcessingException.class);
    List<Issue> issues = parse(Account.class, json).issues();
    assertThat(issues).extracting(Issue::code).containsExactly(code);
  }

  private static Result<?> parse(Class<?> type, String json) {
    return Parser.forType(type).parse(Input.json(json));
  }
}
