package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodyTest extends ServerTest {
  private static final String GOOD = "{'item_name':' pen ','count':2}";
  private static final String BAD = "{'item_name':'p','count':0}";
  private static final String PARSED = "Item[itemName=pen, count=2]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      /item          | ITEM                          | #
      /list          | [ITEM]                        | #/0
      /set           | [ITEM]                        | #/0
      /array         | [ITEM]                        | #/0
      /deque         | [ITEM]                        | #/0
      /map           | {'a':[ITEM]}                  | #/a/0
      /page          | {'items':[ITEM]}              | #/items/0
      /pages         | [{'items':[ITEM]}]            | #/0/items/0
      /optional      | ITEM                          | #
      /nullable      | ITEM                          | #
      /entity        | [ITEM]                        | #/0
      /inherited     | [ITEM]                        | #/0
      /or-else-throw | [ITEM]                        | #/0
      /function      | ITEM                          | #
      /envelope      | {'first':ITEM}                | #/first
      /viewed        | {'item':ITEM}                 | #/item
      /event         | {'kind':'listed','item':ITEM} | #/item
      /event         | {'item':ITEM,'kind':'listed'} | #/item
      """)
  void everyShapeOfBodyGoesThroughTheParser(String path, String body, String pointer) {
    assertThat(post(path, body.replace("ITEM", GOOD)).ok()).contains(PARSED);
    assertThat(post(path, body.replace("ITEM", BAD)).issues())
        .containsExactly(pointer + "/item_name too_small", pointer + "/count too_small");
  }

  @Test
  void unionsAreReadByTheirTag() {
    assertThat(post("/payment", "{'digits':'1234','type':'card'}").ok())
        .isEqualTo("Card[digits=1234]");
    assertThat(post("/payment", "{'type':'gold'}").issues()).containsExactly("#/type not_allowed");
  }

  @Test
  void aHolderListsTheIssuesOfAllItsValues() {
    String body = "{'first':{'count':1},'rest':[" + GOOD + ",null,{'item_name':'ab','count':'1'}]}";
    assertThat(post("/envelope", body).issues())
        .containsExactly(
            "#/first/item_name required", "#/rest/1 required", "#/rest/2/count invalid_type");
  }

  @Test
  void aHolderKeepsJacksonsOwnFeatures() {
    assertThat(post("/viewed", "{'item':" + GOOD + ",'role':'admin'}").ok()).endsWith("role=null]");
    assertThat(post("/envelope", "{'id':[]}").status()).isEqualTo(400);
  }

  @Test
  void whatOtherCodeBuildsIsValidated() {
    assertThat(post("/envelope", "{'first':" + GOOD + ",'stock':{'x':1}}").issues())
        .containsExactly("#/stock/* invalid_format");
    assertThat(post("/command", "{'kind':'remark','note':{'text':'x'}}").issues())
        .containsExactly("#/note/text too_small");
    assertThat(send("POST", "/note", "text/x-note", "x").issues())
        .containsExactly("#/text too_small");
    assertThat(send("POST", "/note", "text/x-note", "hello", "Accept", JSON).ok())
        .isEqualTo("{\"text\":\"hello\"}");
  }

  @Test
  void jacksonsOtherFormatsGoThroughTheParser() {
    String yaml = "application/yaml";
    assertThat(send("POST", "/item", yaml, "item_name: ' pen '\ncount: 2").ok()).isEqualTo(PARSED);
    assertThat(send("POST", "/list", yaml, "- count: 0\n-").issues())
        .containsExactly("#/0/count too_small", "#/0/item_name required", "#/1 required");
    assertThat(send("POST", "/item", yaml, "a: [").issues()).containsExactly("# syntax");
    String xml = "<item><item_name>pen</item_name><count>2</count></item>";
    assertThat(send("POST", "/item", "application/xml", xml).ok()).isEqualTo(PARSED);
    assertThat(send("POST", "/item", "application/xml", xml.replace("2", "0")).issues())
        .containsExactly("#/count too_small");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text/plain", FORM, "application/json;charset=nonsense"})
  void otherMediaTypesAreRefused(String type) {
    assertThat(send("POST", "/item", type, "item_name=pen&count=2").status()).isEqualTo(415);
  }

  @ParameterizedTest
  @CsvSource({
    "application/vnd.shop+json, UTF-8",
    "application/json, UTF-16",
    "application/json;charset=UTF-16LE, UTF-16LE",
    "application/json;charset=windows-1252, windows-1252"
  })
  void theDeclaredCharsetIsHonoured(String type, String charset) {
    byte[] body = "{\"item_name\":\"café\",\"count\":1}".getBytes(Charset.forName(charset));
    assertThat(send("POST", "/item", type, body).ok()).contains("café");
  }

  @ParameterizedTest
  @ValueSource(strings = {JSON, JSON + ";charset=US-ASCII"})
  void bytesOutsideTheCharsetAreNotReplaced(String type) {
    byte[] body = "{\"item_name\":\"café\",\"count\":1}".getBytes(StandardCharsets.ISO_8859_1);
    assertThat(send("POST", "/item", type, body).issues()).containsExactly("# syntax");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/item", "/envelope"})
  void malformedJsonIsLocatedAndNotRepeated(String path) {
    Answer answer = post(path, "{'id':\n hunter2}");
    assertThat(answer.issues()).containsExactly("# syntax");
    assertThat(answer.body()).contains("line 2").doesNotContain("hunter2");
    assertThat(post(path, "{'id':'a',}").body()).contains("a trailing comma");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null"})
  void anAbsentBodyIsRequiredUnlessOptional(String body) {
    assertThat(post("/item", body).issues()).containsExactly("# required");
    assertThat(post("/envelope", body).issues()).containsExactly("# required");
    assertThat(post("/result", body).ok()).isEqualTo("err [is required]");
    assertThat(post("/optional", body).ok()).isEqualTo("Optional.empty");
    assertThat(post("/nullable", body).ok()).isEqualTo("null");
    assertThat(post("/result-optional", body).ok()).isEqualTo("ok Optional.empty");
  }

  @Test
  void aRequestWithNeitherBodyNorTypeIsRequired() {
    assertThat(send(request("/item").POST(BodyPublishers.noBody())).issues())
        .containsExactly("# required");
    assertThat(post("/entity", "").ok()).isEqualTo("null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/item", "/envelope"})
  void aLargeBodyIs413EvenWithoutALength(String path) {
    Answer answer =
        send(
            request(path)
                .header("Content-Type", JSON)
                .POST(
                    BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[4097]))));
    assertThat(answer.status() + " " + answer.type()).isEqualTo("413 application/problem+json");
    assertThat(answer.json().at("/errors/0/detail").asText()).contains("4096 bytes");
  }

  @Test
  void otherLimitsAre400() {
    assertThat(post("/item", "{'x':" + "[".repeat(200)).issues())
        .last()
        .asString()
        .endsWith(" limit");
  }

  @Test
  void aMethodMayTakeTheIssuesItself() {
    assertThat(post("/result", GOOD).ok()).isEqualTo("ok " + PARSED);
    assertThat(post("/result-optional", GOOD).ok()).isEqualTo("ok Optional[" + PARSED + "]");
    assertThat(post("/result", "{'count':1}").ok()).isEqualTo("err [item_name is required]");
    assertThat(post("/errors", GOOD).ok()).isEqualTo(PARSED + " []");
    assertThat(post("/errors", "{'count':1}").ok()).isEqualTo("null [item.item_name is required]");
  }

  @Test
  void partsAreParsed() {
    assertThat(part("item", GOOD).ok()).isEqualTo(PARSED);
    assertThat(part("item", BAD).issues())
        .containsExactly("#/item_name too_small", "#/count too_small");
    assertThat(part("other", GOOD).issues()).containsExactly("#/item required");
  }

  private Answer part(String name, String json) {
    String body =
        String.join(
            "\r\n",
            "--b",
            "Content-Disposition: form-data; name='" + name + "'",
            "Content-Type: " + JSON,
            "",
            json,
            "--b--",
            "");
    return send("POST", "/part", "multipart/form-data; boundary=b", body.replace('\'', '"'));
  }
}
