package dev.assay.llm;

import dev.assay.InvalidInputException;
import dev.assay.Result;
import dev.langchain4j.agent.tool.ToolExecutionRequest;
import dev.langchain4j.agent.tool.ToolSpecification;
import dev.langchain4j.data.message.AiMessage;
import dev.langchain4j.guardrail.OutputGuardrail;
import dev.langchain4j.guardrail.OutputGuardrailResult;
import dev.langchain4j.invocation.InvocationContext;
import dev.langchain4j.model.chat.request.ChatRequest;
import dev.langchain4j.model.chat.request.ChatRequestParameters;
import dev.langchain4j.model.chat.request.ResponseFormat;
import dev.langchain4j.model.chat.request.ResponseFormatType;
import dev.langchain4j.model.chat.request.json.JsonObjectSchema;
import dev.langchain4j.model.chat.request.json.JsonRawSchema;
import dev.langchain4j.model.chat.request.json.JsonSchema;
import dev.langchain4j.model.chat.request.json.JsonSchemaElement;
import dev.langchain4j.service.tool.ToolExecutionResult;
import dev.langchain4j.service.tool.ToolExecutor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Adapters for LangChain4j, which must be on the class path. */
public final class LangChain4j {
  private LangChain4j() {}

  /**
   * Makes the response format of a request or a model.
   *
   * @param structured the schema and its reader
   * @return a format that sends the schema unchanged
   */
  public static ResponseFormat responseFormat(Structured<?> structured) {
    JsonSchema schema =
        JsonSchema.builder()
            .name(structured.name())
            .rootElement(JsonRawSchema.from(structured.schema()))
            .build();
    return ResponseFormat.builder().type(ResponseFormatType.JSON).jsonSchema(schema).build();
  }

  /**
   * Makes a request transformer for an AI service, which would otherwise send a schema of its own.
   *
   * @param structured the schema and its reader
   * @return what gives each request the {@link #responseFormat}
   */
  public static UnaryOperator<ChatRequest> withResponseFormat(Structured<?> structured) {
    ChatRequestParameters format =
        ChatRequestParameters.builder().responseFormat(responseFormat(structured)).build();
    return request ->
        ChatRequest.builder()
            .messages(request.messages())
            .parameters(request.parameters().overrideWith(format))
            .build();
  }

  /**
   * Makes a guardrail for an AI service. The value of a valid reply is what the service returns. A
   * faulty reply is asked for again with its issues, as often as the service allows.
   *
   * @param structured the schema and its reader
   * @return the guardrail
   */
  public static OutputGuardrail guardrail(Structured<?> structured) {
    return new OutputGuardrail() {
      @Override
      public OutputGuardrailResult validate(AiMessage message) {
        String reply = Objects.requireNonNullElse(message.text(), "");
        Result<?> result = structured.parse(reply);
        return result.isOk()
            ? successWith(reply, result.orElseThrow())
            : reprompt(
                result.issues().pretty(),
                new InvalidInputException(result.issues()),
                Structured.feedback(result.issues()));
      }
    };
  }

  /**
   * Makes a tool. Faulty arguments never reach the action; the model is told their issues.
   *
   * @param <T> the type of the arguments
   * @param name what the model calls it
   * @param description when the model should call it
   * @param arguments their schema and its reader
   * @param action gives the text that the model gets back
   * @return the tool, as the {@code tools} of an AI service takes it
   */
  public static <T> Map<ToolSpecification, ToolExecutor> tool(
      String name,
      String description,
      Structured<T> arguments,
      Function<? super T, String> action) {
    ToolExecutor executor =
        new ToolExecutor() {
          @Override
          public String execute(ToolExecutionRequest request, Object memoryId) {
            return arguments.parseArguments(request.arguments()).fold(action, Structured::feedback);
          }

          @Override
          public ToolExecutionResult executeWithContext(
              ToolExecutionRequest request, InvocationContext context) {
            Result<T> given = arguments.parseArguments(request.arguments());
            String text = given.fold(action, Structured::feedback);
            return ToolExecutionResult.builder().isError(!given.isOk()).resultText(text).build();
          }
        };
    ToolSpecification specification =
        ToolSpecification.builder()
            .name(name)
            .description(description)
            .parameters(parameters(arguments.schemaTree()))
            .build();
    return Map.of(specification, executor);
  }

  /** The library's own elements have no constraints, so all below the root is passed as text. */
  private static JsonObjectSchema parameters(Map<String, Object> schema) {
    return JsonObjectSchema.builder()
        .description((String) schema.get("description"))
        .addProperties(raw(schema.get("properties")))
        .required(
            ((List<?>) schema.getOrDefault("required", List.of()))
                .stream().map(String.class::cast).toList())
        .additionalProperties(schema.get("additionalProperties") instanceof Map)
        .definitions(raw(schema.get("$defs")))
        .build();
  }

  private static Map<String, JsonSchemaElement> raw(@Nullable Object schemas) {
    Map<String, JsonSchemaElement> elements = new LinkedHashMap<>();
    Json.copy(schemas)
        .forEach((key, schema) -> elements.put(key, JsonRawSchema.from(Json.print(schema))));
    return elements;
  }
}
