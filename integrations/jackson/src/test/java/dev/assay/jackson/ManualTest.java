package dev.assay.jackson;

import static dev.assay.jackson.Model.brief;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.DeserializationFeature;
import dev.assay.Input;
import dev.assay.InvalidInputException;
import dev.assay.Result;
import dev.assay.annotations.Hostname;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import io.javalin.Javalin;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Runs the code of docs/integrations/jackson.md. */
class ManualTest {
  // docs:begin record
  @Parseable
  record Database(@Hostname String host, @Min(1) int port) {}

  // docs:end record

  @Parseable
  record Price(BigDecimal amount) {}

  // docs:begin plain
  record Cluster(String name, List<Database> replicas) {} // Jackson's, not @Parseable

  // docs:end plain

  @Test
  void yaml(@TempDir Path directory) throws Exception {
    Path file = Files.writeString(directory.resolve("db.yaml"), "host: db.example.com\nport: 0\n");
    // docs:begin yaml
    Result<Database> result =
        Parsers.parse(Database.class, JacksonInput.of(new YAMLMapper(), file));
    // docs:end yaml
    assertThat(result.issues().pretty())
        .contains("port must be at least 1, got 0 [line 2, column 7]");
  }

  @Test
  void module() {
    // docs:begin module
    ObjectMapper mapper = JsonMapper.builder().addModule(new AssayModule()).build();
    // docs:end module
    String json = "{\"name\": \"a\", \"replicas\": [{\"host\": \"a\", \"port\": 0}]}";
    var failure =
        catchThrowableOfType(
            InvalidValueException.class, () -> mapper.readValue(json, Cluster.class));
    assertThat(brief(failure.issues())).containsExactly("replicas[0].port too_small");
  }

  @Test
  void jackson2() throws Exception {
    var mapper = new com.fasterxml.jackson.databind.ObjectMapper();
    String text = "{\"host\": \"a\", \"port\": 0, \"amount\": 0.10000000000000000010}";
    // docs:begin jackson2
    Object tree =
        mapper
            .readerFor(Object.class)
            .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .readValue(text);
    Result<Database> result = Parsers.parse(Database.class, Input.of(tree));
    // docs:end jackson2
    assertThat(brief(result.issues())).containsExactly("port too_small");
    assertThat(Parsers.parse(Price.class, Input.of(tree)).orElseThrow().amount())
        .isEqualTo("0.10000000000000000010");
  }

  @Test
  void javalin() throws Exception {
    // docs:begin javalin
    Javalin app =
        Javalin.create(
            config -> {
              config.routes.post(
                  "/databases",
                  ctx -> {
                    Input body = Input.json(ctx.bodyAsBytes());
                    Database database = Parsers.parse(Database.class, body).orElseThrow();
                    ctx.status(201).result(database.host());
                  });
              config.routes.exception(
                  InvalidInputException.class,
                  (e, ctx) ->
                      ctx.status(400)
                          .contentType("application/problem+json")
                          .result(e.issues().toProblemJson()));
            });
    // docs:end javalin
    app.start("127.0.0.1", 0);
    try {
      assertThat(post(app, "{\"host\": \"a\", \"port\": 1}").statusCode()).isEqualTo(201);
      HttpResponse<String> refused = post(app, "{\"port\": 0, \"é\": 1}");
      assertThat(refused.statusCode()).isEqualTo(400);
      assertThat(refused.headers().firstValue("Content-Type").orElseThrow())
          .startsWith("application/problem+json");
      assertThat(refused.body()).contains("#/port", "#/host");
    } finally {
      app.stop();
    }
  }

  private static HttpResponse<String> post(Javalin app, String body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + app.port() + "/databases"))
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
  }
}
