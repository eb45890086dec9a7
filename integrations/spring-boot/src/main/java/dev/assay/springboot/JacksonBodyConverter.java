package dev.assay.springboot;

import com.fasterxml.jackson.annotation.JsonView;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Primitives;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractJacksonHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.exc.InvalidDefinitionException;

/**
 * Stands before one of Spring's Jackson converters, and reads for it whatever holds a parseable
 * type, with a private copy of its mapper that calls the parsers. It extends Spring's class because
 * {@code @JsonView} applies to no other.
 */
final class JacksonBodyConverter extends AbstractJacksonHttpMessageConverter<ObjectMapper> {
  private final AbstractJacksonHttpMessageConverter<?> original;
  private final Options options;
  private final Supplier<ObjectMapper> parsingMapper;

  JacksonBodyConverter(AbstractJacksonHttpMessageConverter<?> original, Options options) {
    super(original.getMapper());
    this.original = original;
    this.options = options;
    this.parsingMapper =
        SingletonSupplier.of(
            () -> getMapper().rebuild().addModule(JacksonValues.module(options)).build());
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return original.canRead(type, mediaType)
        && original.getMappersForType(type.toClass()).isEmpty()
        && Holders.holds(type);
  }

  @Override
  public boolean canWrite(ResolvableType type, Class<?> valueClass, @Nullable MediaType mediaType) {
    return false;
  }

  @Override
  public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
    return false;
  }

  @Override
  public Object read(
      ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints)
      throws IOException {
    byte[] bytes = Bodies.bytes(message, options);
    Charset charset = getCharset(message.getHeaders().getContentType());
    List<Issue> issues = new ArrayList<>();
    Object value = null;
    try {
      value = read(reader(type, hints).withAttribute(JacksonValues.ISSUES, issues), bytes, charset);
    } catch (JacksonValues.BufferedIssues e) {
      issues.addAll(e.issues());
    } catch (InvalidDefinitionException e) {
      throw new HttpMessageConversionException("Type definition error: " + e.getType(), e);
    } catch (JacksonException e) {
      if (isMalformed(e)) {
        throw new InvalidRequestException(malformed(e, bytes, charset));
      }
      // With issues, this is likely a holder's refusal of the null that stood in for a value.
      if (issues.isEmpty()) {
        throw new HttpMessageNotReadableException(e.getOriginalMessage(), e, message);
      }
    }
    if (value == null || !issues.isEmpty()) {
      throw new InvalidRequestException(issues.isEmpty() ? List.of(Argument.REQUIRED) : issues);
    }
    return value;
  }

  private ObjectReader reader(ResolvableType type, @Nullable Map<String, Object> hints) {
    ObjectMapper mapper = parsingMapper.get();
    ObjectReader reader = mapper.readerFor(mapper.constructType(Parseables.concrete(type)));
    return hints != null && hints.get(JsonView.class.getName()) instanceof Class<?> view
        ? reader.withView(view)
        : reader;
  }

  private static @Nullable Object read(ObjectReader reader, byte[] bytes, Charset charset) {
    return charset.equals(StandardCharsets.UTF_8)
        ? reader.readValue(bytes)
        : reader.readValue(
            new InputStreamReader(new ByteArrayInputStream(bytes), charset.newDecoder()));
  }

  private static boolean isMalformed(JacksonException e) {
    return e instanceof StreamConstraintsException
        || (e instanceof StreamReadException && !(e instanceof InputCoercionException));
  }

  /** Assay's reader names the cause of malformed JSON, and in the request's language. */
  private List<Issue> malformed(JacksonException e, byte[] bytes, Charset charset) {
    List<Issue> issues =
        getMapper().tokenStreamFactory() instanceof JsonFactory
            ? Primitives.any().parse(Bodies.json(bytes, charset), options).issues().stream()
                .filter(issue -> Set.of(Issue.SYNTAX, Issue.LIMIT).contains(issue.code()))
                .toList()
            : List.of();
    return issues.isEmpty() ? List.of(unreadable(e)) : issues;
  }

  /** Jackson's own message is left out, because it quotes the input. */
  private Issue unreadable(JacksonException e) {
    Issue issue =
        e instanceof StreamConstraintsException
            ? Issue.of(Issue.LIMIT, "is too deep or too long to be read as {format}")
            : Issue.of(Issue.SYNTAX, "is not valid {format}");
    issue = issue.withParam("format", getMapper().tokenStreamFactory().getFormatName());
    var where = e.getLocation();
    return where == null || where.getLineNr() < 1
        ? issue
        : issue.withLocation("line " + where.getLineNr() + ", column " + where.getColumnNr());
  }
}
