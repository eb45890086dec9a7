package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.assay.springboot.reactive.ReactiveApp;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.ClassUtils;

/** Runs a service on Netty, in a class loader that has neither the servlet API nor Spring MVC. */
class WebFluxTest {
  private static final String GOOD = "{'item_name':' pen ','count':2}";
  private static final String BAD = "{'item_name':'p','count':0}";
  private static final String PARSED = "Item[itemName=pen, count=2]";

  private static final Deque<AutoCloseable> OPEN = new ArrayDeque<>();
  private static Client client;
  private static Client dropIn;

  @BeforeAll
  static void start() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!Path.of(entry)
          .getFileName()
          .toString()
          .matches(".*(tomcat-embed-(core|websocket)|boot-tomcat|servlet|webmvc).*")) {
        path.add(Path.of(entry).toUri().toURL());
      }
    }
    URLClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    OPEN.push(loader);
    assertThat(ClassUtils.isPresent("jakarta.servlet.Servlet", loader)).isFalse();
    client = start(loader, false);
    dropIn = start(loader, true);
  }

  private static Client start(ClassLoader loader, boolean dropIn)
      throws ReflectiveOperationException {
    String[] arguments = {
      "--server.address=127.0.0.1",
      "--server.port=0",
      "--assay.max-bytes=1KB",
      "--assay.drop-in=" + dropIn
    };
    ClassLoader outer = ClassUtils.overrideThreadContextClassLoader(loader);
    try {
      var server =
          (Map.Entry<?, ?>)
              loader
                  .loadClass(ReactiveApp.class.getName())
                  .getMethod("start", String[].class)
                  .invoke(null, (Object) arguments);
      OPEN.push((AutoCloseable) server.getValue());
      return new Client((String) server.getKey());
    } finally {
      ClassUtils.overrideThreadContextClassLoader(outer);
    }
  }

  @AfterAll
  static void stop() throws Exception {
    while (!OPEN.isEmpty()) {
      OPEN.pop().close();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      /item     | ITEM           | #
      /mono     | ITEM           | #
      /optional | ITEM           | #
      /function | ITEM           | #
      /flux     | [ITEM]         | #/0
      /flux     | ITEM           | #/0
      /envelope | {'first':ITEM} | #/first
      """)
  void everyShapeOfBodyGoesThroughTheParser(String path, String body, String pointer) {
    assertThat(client.answer(path, body.replace("ITEM", GOOD))).startsWith("200 ").contains(PARSED);
    assertThat(client.answer(path, body.replace("ITEM", BAD)))
        .isEqualTo("400 %1$s/item_name too_small, %1$s/count too_small".formatted(pointer));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      /item     | ""                  | 400 # required
      /mono     | ""                  | 400 # required
      /optional | ""                  | 200 null
      /item     | {'count':           | 400 # syntax
      /result   | {'count':1}         | 200 {item_name=[is required]}
      /flux     | []                  | 200 []
      /flux     | [,]                 | 400 # syntax
      /flux     | [{'item_name':'ab'  | 400 # syntax
      /flux     | [] 1                | 400 # syntax
      /results  | [{'count':1},{'item_name':'],}','count':1}] | 200 [[item_name], []]
      /query?item_name=pen&count=2 |  | 200 Item[itemName=pen, count=2]
      /query    | count=0             | 400 #/count too_small, #/item_name required
      /shops/north |                  | 200 Optional.empty
      /all/abc  | {'count':1}         | 400 #/sku invalid_format, #/item_name required
      /upload   | parts title=a&file=@one | 200 a one
      """)
  void theAnswersAreThoseOfSpringMvc(String path, String body, String answer) {
    assertThat(client.answer(path, body)).isEqualTo(answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          plain    | application/json     | %s
          mono     | application/json     | %s
          flux     | application/json     | [%s]
          flux     | application/x-ndjson | %s
          flux     | text/event-stream    | data:%s
          events   | text/event-stream    | data:%s
          entity   | application/json     | [%s]
          page     | application/json     | {'accounts':[%s]}
          thrown   | application/json     | {'accounts':[%s]}
          function | application/json     | {'data':%s}
          """)
  void anEncoderWritesWithoutSecrets(String path, String type, String shape) {
    assertThat(
            client
                .answer("/responses/" + path, null, "Accept", type)
                .strip()
                .replace('"', '\'')
                .replace("data: ", "data:"))
        .isEqualTo("200 " + shape.formatted("{'seat_count':2}"));
  }

  @Test
  void theApplicationsOwnWriterIsKept() {
    var response = client.send("/responses/signed", null);

    assertThat(response.headers().firstValue("Signature")).hasValue("signed");
    assertThat(response.body()).isEqualTo("{\"account\":{\"seat_count\":2}}");
  }

  @Test
  void dropInRefusesTheRepeatsThatAMapperWouldDrop() {
    assertThat(dropIn.answer("/tagged", "{'tags':['a','b']}")).isEqualTo("200 Tagged[tags=[a, b]]");
    assertThat(dropIn.answer("/tagged", "{'tags':['a','a']}")).isEqualTo("422 [tags[1] duplicate]");
  }

  @Test
  void openApiHasAssaysSchemas() throws IOException {
    JsonNode document = new JsonMapper().readTree(client.send("/v3/api-docs", null).body());
    String body = "/post/requestBody/content/application~1json/schema";

    assertThat(document.at("/paths/~1mono" + body + "/$ref").asText()).endsWith("/Item");
    assertThat(document.at("/paths/~1flux" + body + "/items/$ref").asText()).endsWith("/Item");
    assertThat(document.at("/components/schemas/Item/properties/item_name/minLength").asInt())
        .isEqualTo(2);
    assertThat(document.at("/paths/~1query/get/parameters").findValuesAsText("name"))
        .containsExactly("item_name", "count");
    assertThat(
            document
                .at("/paths/~1responses~1flux/get/responses/200/content/*~1*/schema/items/$ref")
                .asText())
        .endsWith("/Account");
    assertThat(document.at("/components/schemas/Account/properties").fieldNames())
        .toIterable()
        .containsExactly("seat_count");
  }

  @Test
  void theLimitOnSizeHoldsForABodyAndForEachItem() {
    String large = "{'item_name':'" + "x".repeat(1024) + "','count':1}";
    assertThat(client.answer("/item", large)).isEqualTo("413 # limit");
    assertThat(client.answer("/flux", "[" + large + "]")).isEqualTo("413 # limit");
    assertThat(client.answer("/flux", "[" + (GOOD + ",").repeat(5000) + GOOD + "]"))
        .startsWith("200 ");
  }

  @Test
  void theItemsBeforeAFaultAreDelivered() {
    assertThat(client.answer("/until-fault", "[" + GOOD + "," + GOOD + ",,]")).isEqualTo("200 2");
  }

  @Test
  void jsonLinesAreItems() {
    assertThat(
            client.answer(
                "/results", GOOD + "\r\n\n{'count':1}", "Content-Type", "application/x-ndjson"))
        .isEqualTo("200 [[], [item_name]]");
  }

  @Test
  void messagesAreInTheBestLanguageThatHasThem() {
    assertThat(client.send("/item", "{}", "Accept-Language", "tlh, de;q=0.5").body())
        .contains(Argument.REQUIRED.message(Locale.GERMAN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      /existing | {'fullName':7,'ids':['1']} | 200 Existing[fullName=7, ids=[1], builder=read]
      /existing | {'fullName':' '}           | 422 [fullName NotBlank]
      /existing?fullName=a&ids=1,2 |         | 200 Existing[fullName=a, ids=[1, 2], builder=read]
      /existing?ids=1 |                      | 422 [fullName NotBlank]
      /item     | {'count':1}                | 422 [item_name required]
      """)
  void dropInKeepsTheConventionsOfWebFlux(String path, String body, String answer) {
    // "read" is the method of the generated parser.
    assertThat(dropIn.answer(path, body)).isEqualTo(answer);
  }
}
