package dev.assay.example.signup;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class MemberApiTest extends RunningService {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();

  @Test
  void aMemberIsRegisteredOnceAndFound() throws Exception {
    String ada =
        """
        {"username": " ada ", "email": "ada@example.org", "age": 36, "password": "twelve chars"}""";
    String member = "{\"username\":\"ada\",\"newsletter\":false}";
    assertThat(post(ada).statusCode()).isEqualTo(201);
    assertThat(get("/api/members/ada").body()).isEqualTo(member);
    assertThat(get("/api/members?prefix=ad").body()).isEqualTo("[" + member + "]");
    assertThat(json(post(ada)).at("/errors/0/code").asString()).isEqualTo("taken");
  }

  @Test
  void everyIssueIsListed() throws Exception {
    var response =
        post(
            """
        {"username": "tim", "age": 16, "password": "twelve chars"}""");
    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    try (var expected = getClass().getResourceAsStream("/problem.json")) {
      assertThat(json(response)).isEqualTo(JsonMapper.shared().readTree(expected));
    }
  }

  @Test
  void pathsQueriesAndSizesAreChecked() throws Exception {
    assertThat(get("/api/members/NO").statusCode()).isEqualTo(400);
    assertThat(get("/api/members/nobody").statusCode()).isEqualTo(404);
    assertThat(get("/api/members?limit=101").body()).contains("must be at most 100, got 101");
    assertThat(post(" ".repeat(20_000)).statusCode()).isEqualTo(413);
  }

  @Test
  void theOpenApiDocumentHasTheConstraints() throws Exception {
    JsonNode signup = json(get("/v3/api-docs")).at("/components/schemas/Signup/properties");
    assertThat(signup.at("/age/minimum").asInt()).isEqualTo(18);
    assertThat(signup.at("/password/writeOnly").asBoolean()).isTrue();
  }

  private HttpResponse<String> get(String path) throws Exception {
    return CLIENT.send(
        HttpRequest.newBuilder(URI.create(base + path)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  private HttpResponse<String> post(String json) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(base + "/api/members"))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json))
            .build();
    return CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
  }

  private static JsonNode json(HttpResponse<String> response) {
    return JsonMapper.shared().readTree(response.body());
  }
}
