package dev.assay.springboot;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.context.ApplicationContext;

/** Sends requests to a server that a test has started itself. */
record Client(String port) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  static Client of(ApplicationContext server) {
    return new Client(server.getEnvironment().getProperty("local.server.port"));
  }

  /** Gets the path if there is no body. A body is JSON with single quotes, a form, or parts. */
  HttpResponse<String> send(String path, String body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(
            URI.create("http://127.0.0.1:" + port + path.replace("[", "%5B").replace("]", "%5D")));
    if (body != null) {
      boolean parts = body.startsWith("parts ");
      String type =
          parts
              ? "multipart/form-data; boundary=b"
              : body.matches("\\w+=.*") ? ServerTest.FORM : ServerTest.JSON;
      request
          .header("Content-Type", type)
          .POST(
              HttpRequest.BodyPublishers.ofString(
                  parts ? multipart(body.substring(6)) : body.replace('\'', '"')));
    }
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
  }

  /** Returns the status, and then the body, or the pointer and the code of each issue in it. */
  String answer(String path, String body, String... headers) {
    HttpResponse<String> response = send(path, body, headers);
    List<String> issues =
        Pattern.compile("\"pointer\":\"(.*?)\",\"code\":\"(.*?)\"")
            .matcher(response.body())
            .results()
            .map(issue -> issue.group(1) + " " + issue.group(2))
            .toList();
    return response.statusCode()
        + " "
        + (issues.isEmpty() ? response.body() : String.join(", ", issues));
  }

  /** Writes {@code a=1&file=@name} as parts. A file's content is its name. */
  private static String multipart(String fields) {
    StringBuilder body = new StringBuilder();
    for (String field : fields.split("&", -1)) {
      String[] pair = field.split("=", 2);
      String content = pair[1].replaceFirst("^@", "");
      body.append("--b\r\nContent-Disposition: form-data; name=\"")
          .append(pair[0])
          .append('"')
          .append(pair[1].startsWith("@") ? "; filename=\"" + content + "\"" : "")
          .append("\r\n\r\n")
          .append(content)
          .append("\r\n");
    }
    return body.append("--b--\r\n").toString();
  }
}
