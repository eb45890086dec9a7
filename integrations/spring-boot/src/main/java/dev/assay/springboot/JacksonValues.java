package dev.assay.springboot;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadCapability;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.module.SimpleDeserializers;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.util.TokenBufferReadContext;

/**
 * Gives a parseable value inside a Jackson document to its parser. An invalid one reads as null and
 * adds to the reader's {@link #ISSUES}, so that one answer lists the issues of all values.
 *
 * <p>The module of {@code assay-jackson} is not used: on the class path, it would register itself
 * with the application's mappers and HTTP clients.
 */
final class JacksonValues extends ValueDeserializer<Object> {
  /** The attribute that holds the list of issues. */
  static final Object ISSUES = new Object();

  private static final JsonFactory JSON = new JsonFactory();

  private final Parser<Object> parser;
  private final Options options;

  private JacksonValues(Parser<Object> parser, Options options) {
    this.parser = parser;
    this.options = options;
  }

  static JacksonModule module(Options options) {
    SimpleModule module = new SimpleModule(JacksonValues.class.getName());
    module.setDeserializers(new Finder(options));
    return module;
  }

  @Override
  public @Nullable Object deserialize(JsonParser tokens, DeserializationContext context) {
    boolean onlyText = context.isEnabled(StreamReadCapability.UNTYPED_SCALARS);
    Result<Object> result =
        parser.parse(
            Input.json(asJson(tokens)), options.withCoercion(options.coercion() || onlyText));
    if (!result.isOk() && tokens.streamReadContext() instanceof TokenBufferReadContext) {
      throw new BufferedIssues(tokens, result.issues());
    }
    @SuppressWarnings("unchecked") // The converter sets it.
    List<Issue> issues = (List<Issue>) context.getAttribute(ISSUES);
    for (Issue issue : result.issues()) {
      issues.add(under(tokens.streamReadContext(), issue));
    }
    if (issues.size() > options.maxIssues()) {
      context.reportInputMismatch(this, "Too many issues");
    }
    return result.toOptional().orElse(null);
  }

  /** In a holder's property, null is the holder's business. As an item, it is an issue. */
  @Override
  public @Nullable Object getNullValue(DeserializationContext context) {
    JsonParser tokens = context.getParser();
    boolean isItem =
        tokens != null
            && tokens.hasToken(JsonToken.VALUE_NULL)
            && tokens.streamReadContext().inArray();
    return isItem ? deserialize(tokens, context) : null;
  }

  /** Text keeps what a tree would lose: repeated keys, and the digits of numbers. */
  private static String asJson(JsonParser tokens) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(ObjectWriteContext.empty(), text)) {
      int depth = 0;
      // Jackson has opened the object already if it had to read a type's name first.
      if (tokens.hasToken(JsonToken.PROPERTY_NAME) || tokens.hasToken(JsonToken.END_OBJECT)) {
        out.writeStartObject();
        depth++;
      }
      do {
        out.copyCurrentEventExact(tokens);
        JsonToken token = tokens.currentToken();
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      } while (depth > 0 && tokens.nextToken() != null);
    }
    return text.toString();
  }

  private static Issue under(TokenStreamContext innermost, Issue issue) {
    Issue moved = issue;
    for (TokenStreamContext at = innermost; at != null; at = at.getParent()) {
      if (at.inArray()) {
        moved = moved.at(at.getCurrentIndex());
      } else if (at.inObject() && at.currentName() != null) {
        moved = moved.at(at.currentName());
      }
    }
    return moved;
  }

  /**
   * Ends the reading at a value that Jackson had set aside. Its tokens no longer know their place,
   * but an exception is told its path on the way out.
   */
  static final class BufferedIssues extends MismatchedInputException {
    private static final long serialVersionUID = 1;

    private final Issues issues;

    BufferedIssues(JsonParser tokens, Issues issues) {
      super(tokens, "A value has issues");
      this.issues = issues;
    }

    List<Issue> issues() {
      List<Issue> moved = new ArrayList<>(issues);
      for (int i = getPath().size() - 1; i >= 0; i--) {
        String key = getPath().get(i).getPropertyName();
        int index = getPath().get(i).getIndex();
        moved.replaceAll(issue -> key != null ? issue.at(key) : issue.at(index));
      }
      return moved;
    }
  }

  /** Claims parseable types. */
  private static final class Finder extends SimpleDeserializers {
    private static final long serialVersionUID = 1;

    private final Options options;

    Finder(Options options) {
      this.options = options;
    }

    @Override
    public @Nullable ValueDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
      return Parseables.isParseable(type.getRawClass())
          ? new JacksonValues(Parseables.parser(resolvable(type)), options)
          : null;
    }

    @Override
    public @Nullable ValueDeserializer<?> findEnumDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
      return findBeanDeserializer(type, config, bean);
    }

    private static ResolvableType resolvable(JavaType type) {
      if (type.isArrayType()) {
        return ResolvableType.forArrayComponent(resolvable(type.getContentType()));
      }
      List<JavaType> arguments = type.getBindings().getTypeParameters();
      return arguments.isEmpty()
          ? ResolvableType.forClass(type.getRawClass())
          : ResolvableType.forClassWithGenerics(
              type.getRawClass(),
              arguments.stream().map(Finder::resolvable).toArray(ResolvableType[]::new));
    }
  }
}
