package dev.assay.llm;

import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.spi.BaseParser;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A schema that a provider of language models takes, and the reader of the replies to it. It calls
 * no service, and is immutable and thread-safe.
 *
 * <pre>{@code
 * Structured<Review> review = Structured.of(ReviewParser.INSTANCE, Provider.OPENAI);
 * String schema = review.schema();
 * Result<Review> result = review.parse(reply);
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Structured<T> {
  private static final int ISSUES_IN_FEEDBACK = 20;

  private final Parser<T> parser;
  private final Options options;
  private final Root root;
  private final String schema;

  private Structured(Parser<T> parser, Dialect dialect) {
    this.parser = parser;
    options = BaseParser.from(parser).options();
    root = Shapes.of(parser, dialect);
    schema = Json.print(SchemaWriter.write(root, dialect));
  }

  /**
   * Pairs a parser with a provider. Replies are read with the parser's options.
   *
   * @param <T> the type of the value
   * @param parser any parser, with or without further stages
   * @param provider who gets the schema
   * @return the schema and its reader
   * @throws IllegalArgumentException if the provider has no way to say a component, or the schema
   *     is past its limits. The message names the component and the cure
   */
  public static <T> Structured<T> of(Parser<T> parser, Provider provider) {
    return new Structured<>(parser, Dialect.of(provider));
  }

  /** {@return the JSON Schema to send} Its root is always an object. */
  public String schema() {
    return schema;
  }

  /** {@return a name for the schema, which some providers ask for} */
  public String name() {
    return root.name();
  }

  /**
   * Reads a reply, and checks every constraint.
   *
   * @param reply JSON, which may stand in a code fence or between sentences
   * @return the value, or its issues with the paths that the model wrote. A reply with no JSON,
   *     with several different values or with one that is cut off has one {@code syntax} issue,
   *     whose param {@code reason} is {@code none}, {@code several} or {@code cut_off}
   */
  public Result<T> parse(String reply) {
    return root.parse(Replies.json(reply, options), parser, new ReplyReader(options, true));
  }

  /**
   * Begins to follow a reply that arrives in pieces.
   *
   * @param <P> the type of the partial
   * @param partial the parser of the record's {@code @Derive(partial = true)}
   * @return a reply without any text yet
   * @throws IllegalArgumentException if the value is no record, or the parser is not of a partial
   */
  public <P> PartialReply<P> stream(Parser<P> partial) {
    // Warnings are for the finished reply, or each piece would repeat them.
    return new PartialReply<>(
        root,
        partial,
        options.warnings().isEmpty() ? options : options.withWarnings(warning -> {}));
  }

  /**
   * Asks a model until its reply is valid. After a faulty reply, it gets the prompt again with that
   * reply and its {@linkplain #feedback issues}.
   *
   * @param prompt what to ask. Send the schema with each call, or put it in here
   * @param maxTries how often to call the model at most
   * @param model gives the reply to a prompt
   * @return the first valid value, or the issues of the last reply
   */
  public Result<T> ask(String prompt, int maxTries, Function<String, String> model) {
    if (maxTries < 1) {
      throw new IllegalArgumentException("maxTries must be at least 1, got " + maxTries);
    }
    String message = prompt;
    for (int tries = 1; ; tries++) {
      // Clients give null for a reply without text, such as a refusal.
      String reply = Objects.requireNonNullElse(model.apply(message), "");
      Result<T> result = parse(reply);
      if (result.isOk() || tries == maxTries) {
        return result;
      }
      message = prompt + "\n\nYou replied:\n" + reply + "\n\n" + feedback(result.issues());
    }
  }

  /**
   * Words issues for the model.
   *
   * @param issues those of a reply
   * @return a short message that asks for them to be mended
   */
  public static String feedback(Issues issues) {
    int shown = Math.min(issues.size(), ISSUES_IN_FEEDBACK);
    String more = shown < issues.size() ? "\n * and " + (issues.size() - shown) + " more" : "";
    return "That is not valid:\n"
        + Issues.of(issues.subList(0, shown)).pretty()
        + more
        + "\nCorrect this, and send the whole JSON again.";
  }

  /** Returns the schema as maps and lists, for a library that takes it so. */
  Map<String, Object> schemaTree() {
    return Json.copy(Json.parse(schema, Options.defaults()).orElseThrow());
  }

  /** Reads a tool's arguments. For a tool without any, some models send no text at all. */
  Result<T> parseArguments(@Nullable String arguments) {
    return parse(arguments == null || arguments.isBlank() ? "{}" : arguments);
  }
}
