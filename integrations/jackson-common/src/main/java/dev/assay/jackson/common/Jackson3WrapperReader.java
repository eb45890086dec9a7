package dev.assay.jackson.common;

import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.spi.Introspection;
import java.io.Reader;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadCapability;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.module.SimpleDeserializers;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.util.TokenBufferReadContext;

/** Reads wrappers with Jackson 3. */
final class Jackson3WrapperReader extends WrapperReader {
  private final ObjectMapper parsing;

  Jackson3WrapperReader(Mapper mapper, ObjectMapper original, Options options) {
    super(mapper, options);
    SimpleModule module = new SimpleModule(Jackson3WrapperReader.class.getName());
    module.setDeserializers(new Finder(options));
    this.parsing = original.rebuild().addModule(module).build();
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
      found.add(Jackson3Types.path(e), e.issues);
      return null;
    } catch (JacksonException e) {
      if (e instanceof StreamConstraintsException
          || e instanceof JacksonIOException
          || (e instanceof StreamReadException && !(e instanceof InputCoercionException))) {
        throw malformed(e);
      }
      throw new UnreadableException(
          e.getOriginalMessage(), e, e instanceof InvalidDefinitionException);
    }
  }

  private static final class Deserializer extends ValueDeserializer<Object> {
    private final ValueReader reader;

    Deserializer(ValueReader reader) {
      this.reader = reader;
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
      Findings found = (Findings) context.getAttribute(Findings.class);
      Result<Object> result =
          found.parse(
              reader,
              Jackson3Tokens.of(parser),
              context.isEnabled(StreamReadCapability.UNTYPED_SCALARS));
      if (!result.isOk() && parser.streamReadContext() instanceof TokenBufferReadContext) {
        throw new BufferedIssues(parser, result.issues());
      }
      found.add(Jackson3Types.path(parser), result.issues());
      return found.endReading()
          ? context.reportInputMismatch(this, "Reading cannot go on")
          : result.toOptional().orElse(null);
    }

    /** In a wrapper's property, null is the wrapper's business. As an item, it is an issue. */
    @Override
    public @Nullable Object getNullValue(DeserializationContext context) {
      JsonParser parser = context.getParser();
      boolean isItem =
          parser != null
              && parser.hasToken(JsonToken.VALUE_NULL)
              && parser.streamReadContext().inArray();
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
    public @Nullable ValueDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
      return Introspection.isParseable(type.getRawClass())
          ? new Deserializer(new ValueReader(Jackson3Types.reflect(type), options))
          : null;
    }

    @Override
    public @Nullable ValueDeserializer<?> findEnumDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
      return findBeanDeserializer(type, config, bean);
    }
  }
}
