package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.assay.jackson.InvalidValueException;
import dev.assay.jackson.JacksonInput;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

class ServiceTest {
  private static final String INVALID = "{\"seats\": 0}";

  @Test
  void yamlIsReadWithBootsJackson() {
    var yaml = JacksonInput.of(new YAMLMapper(), "seats: 0x2");
    assertEquals(new Booking(2), BookingParser.INSTANCE.parse(yaml).orElseThrow());
  }

  @Test
  void theDependenciesAreTheWholeSetUp() throws Exception {
    try (var service =
        SpringApplication.run(Service.class, "--server.address=127.0.0.1", "--server.port=0")) {
      String port = service.getEnvironment().getProperty("local.server.port");
      HttpRequest request =
          HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/"))
              .header("Content-Type", "application/json")
              .POST(HttpRequest.BodyPublishers.ofString(INVALID))
              .build();
      var answer = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
      assertEquals(400, answer.statusCode());
      assertTrue(answer.body().contains("must be at least 1, got 0"), answer.body());

      JsonMapper mapper = service.getBean(JsonMapper.class);
      assertThrows(InvalidValueException.class, () -> mapper.readValue(INVALID, Booking.class));
    }
  }
}
