package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.assay.Parser;
import dev.assay.springboot.app.Model.Payment;
import dev.assay.springboot.app.Model.Tree;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenApiTest extends ServerTest {
  private static final String SCHEMAS = "#/components/schemas/";

  private JsonNode document;

  @BeforeEach
  void fetch() {
    document = get("/v3/api-docs").json();
  }

  @Test
  void everyReferenceLeadsSomewhere() {
    List<JsonNode> references = new ArrayList<>(document.findValues("$ref"));
    document.findValues("mapping").forEach(mapping -> mapping.forEach(references::add));
    assertThat(references)
        .hasSizeGreaterThan(40)
        .allSatisfy(
            to ->
                assertThat(document.at(to.asText().substring(1)).isObject()).as("%s", to).isTrue());
    assertThat(document.toString()).doesNotContain("$defs", "x-assay", "ResultItem");
  }

  @ParameterizedTest
  @ValueSource(classes = {Tree.class, Payment.class})
  void componentsAreAssaysSchemas(Class<?> type) {
    String schema = Parser.forType(type).list().jsonSchema().replace("#/$defs/", SCHEMAS);
    var definitions = new Answer(200, JSON, schema).json().get("$defs").properties();
    // Swagger sorts the required keys.
    definitions.forEach(
        entry -> {
          if (entry.getValue().get("required") instanceof ArrayNode keys) {
            List<String> sorted = keys.valueStream().map(JsonNode::asText).sorted().toList();
            sorted.forEach(keys.removeAll()::add);
          }
        });
    assertThat(definitions)
        .hasSizeGreaterThan(1)
        .allSatisfy(entry -> assertThat(component(entry.getKey())).isEqualTo(entry.getValue()));
  }

  @ParameterizedTest
  @CsvSource({
    "item, ''",
    "result, ''",
    "optional, ''",
    "list, /items",
    "entity, /items",
    "inherited, /items",
    "deque, /items",
    "map, /additionalProperties/items",
    "page, /properties/items/items",
    "envelope, /properties/first",
    "envelope, /properties/rest/items",
    "part, /properties/item"
  })
  void bodiesLeadToTheRecordsSchema(String path, String inside) {
    JsonNode item = follow(follow(body("/" + path)).at(inside));
    assertThat(item.at("/properties/item_name").isObject()).as("%s", item).isTrue();
    assertThat(item.at("/properties/count/minimum").asInt()).isEqualTo(1);
  }

  @Test
  void aRecordHasOneComponentHoweverOftenItIsUsed() {
    assertThat(document.at("/components/schemas").fieldNames())
        .toIterable()
        .contains("Item", "Page_Item")
        .doesNotContain("ItemInput", "Page_ItemInput", "SearchInput2");
  }

  @Test
  void aResponseKeepsWhatJacksonWrites() {
    assertThat(body("/note").get("$ref").asText()).isEqualTo(SCHEMAS + "NoteInput");
    assertThat(component("NoteInput").at("/properties/text/minLength").asInt()).isEqualTo(2);
    assertThat(component("Note").at("/properties/text").toString())
        .isEqualTo("{\"type\":\"string\"}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /search        | query q true, query page_size false, query in_stock false, query tags false, query note.text false
      /flat          | query q true, query page_size false, query in_stock false, query tags false, query note.text false
      /search-result | query q true, query page_size false, query in_stock false, query tags false, query note.text false
      /lookup/{sku}  | path sku true, query count true
      /payment       | query type true, query digits false
      /namesake      | header text true, query text true
      /optional-search | query q false, query page_size false, query in_stock false, query tags false, query note.text false
      """)
  void aQueryRecordIsItsKeys(String path, String expected) {
    assertThat(
            operation(path, "get")
                .get("parameters")
                .valueStream()
                .map(
                    p ->
                        p.get("in").asText()
                            + " "
                            + p.get("name").asText()
                            + " "
                            + p.get("required")))
        .containsExactly(expected.split(", ", -1));
  }

  @Test
  void aPostedFormIsABody() {
    assertThat(operation("/form", "post").at("/requestBody/content").fieldNames())
        .toIterable()
        .containsExactly(FORM);
    assertThat(body("/form").at("/properties/page_size/maximum").asInt()).isEqualTo(50);
  }

  @Test
  void aUnionsTagMayBeThatOfAnyMember() {
    assertThat(operation("/payment", "get").at("/parameters/0/schema").findValuesAsText("const"))
        .containsExactly("card", "cash");
    assertThat(get("/payment?type=card&digits=1234").ok()).isEqualTo("Card[digits=1234]");
  }

  @Test
  void twoRecordsShareOneForm() {
    assertThat(body("/two-forms").get("properties").fieldNames())
        .toIterable()
        .containsExactly("text", "sku", "count");
  }

  @Test
  void aFileKeepsItsPlaceBesideARecord() {
    JsonNode upload = operation("/upload", "post");
    assertThat(upload.at("/requestBody/content").fieldNames())
        .toIterable()
        .as("%s", upload)
        .containsExactly("multipart/form-data");
    assertThat(body("/upload").get("properties").fieldNames())
        .toIterable()
        .as("%s", upload)
        .containsExactly("file");
    assertThat(upload.get("parameters").findValuesAsText("name")).containsExactly("text");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/sku/{sku}", "/sku", "/bare", "/header", "/sku-result"})
  void aBrandedValueIsText(String path) {
    JsonNode schema = follow(operation(path, "get").at("/parameters/0/schema"));
    assertThat(schema.path("pattern").asText("")).contains("[A-Z]");
  }

  @Test
  void theProblemIsDescribedWhereItCanOccur() {
    JsonNode problem =
        operation("/item", "post").at("/responses/400/content/application~1problem+json/schema");
    assertThat(follow(problem).get("properties").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(post("/item", "{}").json()::fieldNames);
    assertThat(operation("/result", "post").get("responses").has("400")).isFalse();
  }

  private JsonNode operation(String path, String method) {
    return document.get("paths").get(path).get(method);
  }

  private JsonNode body(String path) {
    return operation(path, "post").at("/requestBody/content").iterator().next().get("schema");
  }

  private JsonNode component(String name) {
    return document.at(SCHEMAS.substring(1) + name);
  }

  private JsonNode follow(JsonNode schema) {
    return schema.has("$ref") ? document.at(schema.get("$ref").asText().substring(1)) : schema;
  }
}
