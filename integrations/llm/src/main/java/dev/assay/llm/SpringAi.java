package dev.assay.llm;

import java.util.function.Function;
import org.springframework.ai.converter.StructuredOutputConverter;
import org.springframework.ai.tool.ToolCallback;
import org.springframework.ai.tool.definition.DefaultToolDefinition;
import org.springframework.ai.tool.definition.ToolDefinition;

/** Adapters for Spring AI, which must be on the class path. */
public final class SpringAi {
  private SpringAi() {}

  /**
   * Makes a converter for {@code entity(...)} of a {@code ChatClient}.
   *
   * @param <T> the type of the value
   * @param structured the schema and its reader
   * @return a converter that throws {@link dev.assay.InvalidInputException} for a faulty reply
   */
  public static <T> StructuredOutputConverter<T> converter(Structured<T> structured) {
    return new StructuredOutputConverter<>() {
      @Override
      public T convert(String reply) {
        return structured.parse(reply).orElseThrow();
      }

      @Override
      public String getFormat() {
        return "Reply with only one JSON object, which follows this JSON Schema:\n"
            + structured.schema();
      }

      @Override
      public String getJsonSchema() {
        return structured.schema();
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
   * @return the tool
   */
  public static <T> ToolCallback tool(
      String name,
      String description,
      Structured<T> arguments,
      Function<? super T, String> action) {
    ToolDefinition definition = new DefaultToolDefinition(name, description, arguments.schema());
    return new ToolCallback() {
      @Override
      public ToolDefinition getToolDefinition() {
        return definition;
      }

      @Override
      public String call(String input) {
        return arguments.parseArguments(input).fold(action, Structured::feedback);
      }
    };
  }
}
