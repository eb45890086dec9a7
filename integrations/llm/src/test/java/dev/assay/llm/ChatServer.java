package dev.assay.llm;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Speaks OpenAI's chat completions on loopback, with scripted messages. */
final class ChatServer implements AutoCloseable {
  final List<JsonNode> requests = new CopyOnWriteArrayList<>();
  private final HttpServer server;

  ChatServer(String... messages) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String message = messages[requests.size()];
          requests.add(
              ProviderRules.tree(
                  new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)));
          byte[] body =
              """
          {"id":"c","object":"chat.completion","created":1,"model":"m",
           "choices":[{"index":0,"finish_reason":"%s","message":%s}],
           "usage":{"prompt_tokens":1,"completion_tokens":1,"total_tokens":2}}
          """
                  .formatted(message.contains("tool_calls") ? "tool_calls" : "stop", message)
                  .getBytes(StandardCharsets.UTF_8);
          exchange.getResponseHeaders().add("Content-Type", "application/json");
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
  }

  static String says(String text) {
    return "{\"role\":\"assistant\",\"content\":" + Json.print(Models.json(text)) + "}";
  }

  static String calls(String tool, String arguments) {
    return Models.json(
            "{'role':'assistant','content':null,'tool_calls':[{'id':'t','type':'function','function':{'name':'%s','arguments':%s}}]}")
        .formatted(tool, Json.print(Models.json(arguments)));
  }

  String url() {
    return "http://localhost:" + server.getAddress().getPort() + "/v1";
  }

  String lastMessageOf(int request) {
    JsonNode messages = requests.get(request).get("messages");
    return messages.get(messages.size() - 1).get("content").toString();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
