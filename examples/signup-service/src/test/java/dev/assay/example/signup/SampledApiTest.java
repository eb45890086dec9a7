package dev.assay.example.signup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.testing.Samples;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The whole endpoint, tested with data that the record itself gives. */
class SampledApiTest extends RunningService {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();

  /** The service refuses a name that is taken, which the record cannot know. */
  private final AtomicInteger users = new AtomicInteger();

  @Test
  void takesEveryValidSignupAndNamesEveryFault() throws Exception {
    var samples = Samples.of(SignupParser.INSTANCE).generating("username", r -> freshName());
    for (String json : samples.validJson(42).limit(50).toList()) {
      assertThat(post(json).statusCode()).as(json).isEqualTo(201);
    }
    for (Samples.Invalid fault : samples.invalid(42).toList()) {
      assertThat(post(fault.json()).body()).as(fault.json()).contains(fault.path(), fault.code());
    }
  }

  private String freshName() {
    return "user" + users.incrementAndGet();
  }

  private HttpResponse<String> post(String json) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(base + "/api/members"))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json))
            .build();
    return CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
  }
}
