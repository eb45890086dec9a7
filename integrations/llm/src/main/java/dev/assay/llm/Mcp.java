package dev.assay.llm;

import dev.assay.Encoder;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import io.modelcontextprotocol.server.McpServerFeatures;
import io.modelcontextprotocol.server.McpStatelessServerFeatures;
import io.modelcontextprotocol.spec.McpSchema.CallToolRequest;
import io.modelcontextprotocol.spec.McpSchema.CallToolResult;
import io.modelcontextprotocol.spec.McpSchema.Tool;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tools for the MCP Java SDK, which must be on the class path. */
public final class Mcp {
  private Mcp() {}

  /**
   * Makes a tool with an input and an output schema. Faulty arguments never reach the action; they
   * give an error result that lists their issues.
   *
   * @param <I> the type of the arguments
   * @param <O> the type of the result
   * @param name what the model calls it
   * @param description when the model should call it
   * @param arguments their schema and its reader
   * @param output writes the result. One that is no object is written as {@code {"value": ...}}
   * @param action does the work
   * @return the tool, for a server with sessions
   */
  public static <I, O> McpServerFeatures.SyncToolSpecification tool(
      String name,
      String description,
      Structured<I> arguments,
      Encoder<O> output,
      Function<? super I, ? extends O> action) {
    Handler<I, O> handler = new Handler<>(arguments, output, action);
    return new McpServerFeatures.SyncToolSpecification(
        handler.tool(name, description), (exchange, request) -> handler.call(request));
  }

  /**
   * Like {@link #tool}, for a stateless server.
   *
   * @param <I> the type of the arguments
   * @param <O> the type of the result
   * @param name what the model calls it
   * @param description when the model should call it
   * @param arguments their schema and its reader
   * @param output writes the result
   * @param action does the work
   * @return the tool
   */
  public static <I, O> McpStatelessServerFeatures.SyncToolSpecification statelessTool(
      String name,
      String description,
      Structured<I> arguments,
      Encoder<O> output,
      Function<? super I, ? extends O> action) {
    Handler<I, O> handler = new Handler<>(arguments, output, action);
    return new McpStatelessServerFeatures.SyncToolSpecification(
        handler.tool(name, description), (context, request) -> handler.call(request));
  }

  private static final class Handler<I, O> {
    private final Structured<I> arguments;
    private final Encoder<O> output;
    private final Function<? super I, ? extends O> action;
    private final Map<String, Object> written;

    Handler(Structured<I> arguments, Encoder<O> output, Function<? super I, ? extends O> action) {
      this.arguments = arguments;
      this.output = output;
      this.action = action;
      written = Json.copy(Json.parse(output.jsonSchema(), Options.defaults()).orElseThrow());
    }

    private boolean wraps() {
      return !"object".equals(written.get("type"));
    }

    Tool tool(String name, String description) {
      Map<String, Object> schema = written;
      if (wraps()) {
        // With an id of its own, its references still start at itself.
        Map<String, Object> value = Json.object("$id", "urn:assay:value");
        value.putAll(written);
        schema =
            Json.object(
                "type",
                "object",
                "properties",
                Map.of("value", value),
                "required",
                List.of("value"));
      }
      return Tool.builder(name, arguments.schemaTree())
          .description(description)
          .outputSchema(schema)
          .build();
    }

    private Result<I> read(@Nullable Map<String, Object> given) {
      String json;
      try {
        json = given == null ? null : Json.print(given);
      } catch (IllegalArgumentException notJson) {
        return Result.err(
            Issue.of(Issue.LIMIT, "is nested too deeply, or has a number that is too large"));
      }
      return arguments.parseArguments(json);
    }

    CallToolResult call(CallToolRequest request) {
      Result<I> given = read(request.arguments());
      if (!given.isOk()) {
        return CallToolResult.builder()
            .isError(true)
            .addTextContent(Structured.feedback(given.issues()))
            .build();
      }
      Object tree = output.toTree(action.apply(given.orElseThrow()));
      Object content = wraps() ? Collections.singletonMap("value", tree) : tree;
      // Clients that do not know structured content read the text.
      return CallToolResult.builder()
          .isError(false)
          .structuredContent(content)
          .addTextContent(Json.print(content))
          .build();
    }
  }
}
