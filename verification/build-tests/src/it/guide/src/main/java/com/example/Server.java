package com.example;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.assay.Input;
import dev.assay.Result;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;

public class Server {
  static void book(HttpExchange http) throws IOException {
    Result<Booking> result = Parsers.parse(Booking.class, Input.json(http.getRequestBody()));
    if (result instanceof Result.Ok<Booking> ok) {
      send(http, 201, "application/json", Parsers.toJson(ok.value()));
    } else {
      send(http, 400, "application/problem+json", result.issues().toProblemJson());
    }
  }

  static void send(HttpExchange http, int status, String type, String body) throws IOException {
    byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
    http.getResponseHeaders().set("Content-Type", type);
    http.sendResponseHeaders(status, bytes.length);
    try (var out = http.getResponseBody()) {
      out.write(bytes);
    }
  }

  static HttpServer start(int port) throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("localhost", port), 0);
    server.createContext(
        "/bookings",
        http -> {
          try {
            book(http);
          } catch (RuntimeException bug) {
            bug.printStackTrace(); // The JDK's server would hide it.
            throw bug;
          }
        });
    server.start();
    return server;
  }

  public static void main(String[] args) throws IOException {
    start(8080);
    System.out.println("Listening on http://localhost:8080/bookings");
  }
}
