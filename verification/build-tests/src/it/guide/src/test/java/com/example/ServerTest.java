package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import dev.assay.testing.*;
import java.net.URI;
import java.net.http.*;
import org.junit.jupiter.api.*;
import org.junit.jupiter.params.ParameterizedTest;

class ServerTest {
  static final HttpClient CLIENT = HttpClient.newHttpClient();
  static HttpServer server;

  @BeforeAll
  static void start() throws Exception {
    server = Server.start(0); // any free port
  }

  @AfterAll
  static void stop() {
    server.stop(0);
  }

  @ParameterizedTest
  @ValidSamples(value = Booking.class, count = 20)
  void takesAValidBooking(String json) throws Exception {
    assertEquals(201, post(json).statusCode());
  }

  @ParameterizedTest
  @InvalidSamples(Booking.class)
  void namesTheFault(Samples.Invalid fault) throws Exception {
    HttpResponse<String> answer = post(fault.json());
    assertEquals(400, answer.statusCode());
    assertTrue(answer.body().contains(fault.code()), answer.body());
  }

  static HttpResponse<String> post(String json) throws Exception {
    URI url = URI.create("http://localhost:" + server.getAddress().getPort() + "/bookings");
    var request = HttpRequest.newBuilder(url).POST(HttpRequest.BodyPublishers.ofString(json));
    return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }
}
