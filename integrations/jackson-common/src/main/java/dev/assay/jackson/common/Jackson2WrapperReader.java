package dev.assay.jackson.common;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadCapability;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.module.SimpleDeserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.util.TokenBufferReadContext;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.spi.Introspection;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Reads wrappers with Jackson 2. */
final class Jackson2WrapperReader extends WrapperReader {
  private final ObjectMapper parsing;

  Jackson2WrapperReader(Mapper mapper, ObjectMapper original, Options options) {
    super(mapper, options);
    SimpleModule module = new SimpleModule(Jackson2WrapperReader.class.getName());
    module.setDeserializers(new Finder(options));
    this.parsing = original.copy().registerModule(module);
  }

  @Override
  @Nullable Object read(
      Type type, @Nullable Class<?> view, byte[] bytes, @Nullable Reader text, Findings found) {
    try {
      ObjectReader reader =
          parsing.readerFor(parsing.constructType(type)).withAttribute(Findings.class, found);
      reader = view == null ? reader : reader.withView(view);
      return text == null ? reader.readValue(bytes) : reader.readValue(text);
    } catch (BufferedIssues e) {
      found.add(Jackson2Types.path(e), e.issues);
      return null;
    } catch (IOException e) {
      // Jackson 2 wraps a parser's exception, to give it a path.
      IOException thrown =
          e instanceof JsonMappingException && e.getCause() instanceof JsonProcessingException cause
              ? cause
              : e;
      if (!(thrown instanceof JsonMappingException || thrown instanceof InputCoercionException)) {
        throw malformed(new UncheckedIOException(thrown));
      }
      throw new UnreadableException(
          ((JsonProcessingException) e).getOriginalMessage(),
          e,
          e instanceof InvalidDefinitionException);
    }
  }

  private static final class Deserializer extends JsonDeserializer<Object> {
    private final ValueReader reader;

    Deserializer(ValueReader reader) {
      this.reader = reader;
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
        throws JsonMappingException {
      Findings found = (Findings) context.getAttribute(Findings.class);
      Result<Object> result =
          found.parse(
              reader,
              Jackson2Tokens.of(parser),
              context.isEnabled(StreamReadCapability.UNTYPED_SCALARS));
      if (!result.isOk() && parser.getParsingContext() instanceof TokenBufferReadContext) {
        throw new BufferedIssues(parser, result.issues());
      }
      found.add(Jackson2Types.path(parser), result.issues());
      return found.endReading()
          ? context.reportInputMismatch(this, "Reading cannot go on")
          : result.toOptional().orElse(null);
    }

    /** In a wrapper's property, null is the wrapper's business. As an item, it is an issue. */
    @Override
    public @Nullable Object getNullValue(DeserializationContext context)
        throws JsonMappingException {
      JsonParser parser = context.getParser();
      boolean isItem =
          parser != null
              && parser.hasToken(JsonToken.VALUE_NULL)
              && parser.getParsingContext().inArray();
      return isItem ? deserialize(parser, context) : null;
    }
  }

  /** Buffered tokens no longer know their path, but Jackson adds it to an exception that passes. */
  private static final class BufferedIssues extends MismatchedInputException {
    private static final long serialVersionUID = 1;

    private final Issues issues;

    BufferedIssues(JsonParser parser, Issues issues) {
      super(parser, "A value has issues");
      this.issues = issues;
    }
  }

  private static final class Finder extends SimpleDeserializers {
    private static final long serialVersionUID = 1;

    private final Options options;

    Finder(Options options) {
      this.options = options;
    }

    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean) {
      return Introspection.isParseable(type.getRawClass())
          ? new Deserializer(new ValueReader(Jackson2Types.reflect(type), options))
          : null;
    }

    @Override
    public @Nullable JsonDeserializer<?> findEnumDeserializer(
        Class<?> type, DeserializationConfig config, BeanDescription bean) {
      return findBeanDeserializer(config.constructType(type), config, bean);
    }
  }
}
