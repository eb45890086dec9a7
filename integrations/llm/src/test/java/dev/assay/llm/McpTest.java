package dev.assay.llm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Encoder;
import dev.assay.Parser;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Past;
import io.modelcontextprotocol.client.McpClient;
import io.modelcontextprotocol.client.McpSyncClient;
import io.modelcontextprotocol.client.transport.HttpClientStreamableHttpTransport;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpStatelessSyncServer;
import io.modelcontextprotocol.server.McpSyncServer;
import io.modelcontextprotocol.server.transport.HttpServletStatelessServerTransport;
import io.modelcontextprotocol.server.transport.HttpServletStreamableServerTransportProvider;
import io.modelcontextprotocol.spec.McpSchema.CallToolRequest;
import io.modelcontextprotocol.spec.McpSchema.CallToolResult;
import jakarta.servlet.Servlet;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.Tomcat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class McpTest {
  @TempDir Path folder;

  @Parseable
  record Search(@Min(1) int limit, @Past LocalDate since) {}

  @Parseable(encodable = true)
  record Hit(String title, List<Hit> related) {}

  private final Structured<Search> arguments =
      Structured.of(Parser.forType(Search.class), Provider.MCP);

  private Hit search(Search search) {
    return new Hit("since " + search.since(), List.of(new Hit("other", List.of())));
  }

  @Test
  void aToolHasBothSchemasAndAnswersBadArgumentsWithTheirIssues() throws LifecycleException {
    var transport = HttpServletStreamableServerTransportProvider.builder().build();
    // docs:begin server
    McpSyncServer server =
        McpServer.sync(transport)
            .validateToolInputs(false)
            .tools(
                Mcp.tool(
                    "search", "Finds books", arguments, Encoder.forType(Hit.class), this::search))
            .build();
    // docs:end server
    serve(
        transport,
        client -> {
          assertThat(client.listTools().tools())
              .singleElement()
              .satisfies(
                  tool -> {
                    assertThat(tool.inputSchema())
                        .containsEntry("required", List.of("limit", "since"));
                    assertThat(tool.outputSchema()).containsEntry("type", "object");
                  });
          assertThat(call(client, 1, "2020-01-01").structuredContent())
              .isEqualTo(
                  Map.of(
                      "title",
                      "since 2020-01-01",
                      "related",
                      List.of(Map.of("title", "other", "related", List.of()))));
          CallToolResult refused = call(client, 0, "9999-01-01");
          assertThat(refused.isError()).isTrue();
          assertThat(refused.content().toString())
              .contains("limit must be at least 1", "since must be in the past");
        });
    server.close();
  }

  @Test
  void aResultThatIsNoObjectIsWrapped() throws LifecycleException {
    var transport = HttpServletStatelessServerTransport.builder().build();
    McpStatelessSyncServer server =
        McpServer.sync(transport)
            .tools(
                Mcp.statelessTool(
                    "search",
                    "Finds books",
                    arguments,
                    Encoder.forType(Hit.class).list(),
                    search -> List.of(search(search))))
            .build();
    serve(
        transport,
        client -> {
          CallToolResult result = call(client, 1, "2020-01-01");
          assertThat(result.isError()).as("%s", result).isFalse();
          assertThat(Json.print(result.structuredContent()))
              .startsWith("{\"value\":[{\"title\":\"since 2020-01-01\"");
          assertThat(call(client, 1, "9999-01-01").isError()).isTrue();
        });
    server.close();
  }

  private static CallToolResult call(McpSyncClient client, int limit, String since) {
    return client.callTool(
        CallToolRequest.builder("search")
            .arguments(Map.of("limit", limit, "since", since))
            .build());
  }

  private void serve(Servlet servlet, Consumer<McpSyncClient> test) throws LifecycleException {
    Tomcat tomcat = new Tomcat();
    tomcat.setSilent(true);
    tomcat.setBaseDir(folder.toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", InetAddress.getLoopbackAddress().getHostAddress());
    StandardContext context = (StandardContext) tomcat.addContext("", null);
    context.setClearReferencesThreadLocals(false);
    context.setClearReferencesRmiTargets(false);
    Tomcat.addServlet(context, "mcp", servlet).setAsyncSupported(true);
    context.addServletMapping("/*", "mcp");
    tomcat.start();
    String url = "http://localhost:" + tomcat.getConnector().getLocalPort();
    try (McpSyncClient client =
        McpClient.sync(HttpClientStreamableHttpTransport.builder(url).build()).build()) {
      client.initialize();
      test.accept(client);
    } finally {
      tomcat.stop();
      tomcat.destroy();
    }
  }
}
