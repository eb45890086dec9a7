package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Options;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/**
 * Refuses an empty body, and validates the parseable values in a body that another converter read.
 */
final class BodyAdvice extends RequestBodyAdviceAdapter {
  private final Options options;
  private final Predicate<ResolvableType> applies;

  BodyAdvice(Options options, Predicate<ResolvableType> applies) {
    this.applies = applies;
    this.options = options;
  }

  @Override
  public boolean supports(
      MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
    ResolvableType body = Argument.of(parameter).type();
    return TypeGraph.mayContainParseable(body) && applies.test(body);
  }

  @Override
  public HttpInputMessage beforeBodyRead(
      HttpInputMessage message,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter) {
    return converter.equals(JacksonBodyConverter.class)
        ? new ArgumentBody(message, parameter)
        : message;
  }

  @Override
  public Object afterBodyRead(
      Object body,
      HttpInputMessage message,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter) {
    if (!converter.equals(JsonBodyConverter.class)) {
      // Even where Jackson called the parsers, a custom deserializer may have built a record.
      List<Issue> issues = ObjectValidator.validateBody(body, options);
      if (!issues.isEmpty()) {
        throw new InvalidRequestException(issues);
      }
    }
    return body;
  }

  @Override
  public @Nullable Object handleEmptyBody(
      @Nullable Object body,
      HttpInputMessage message,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter) {
    Argument argument = Argument.of(parameter);
    if (body == null && !argument.isEntity() && TypeGraph.containsParseable(argument.type())) {
      throw new InvalidRequestException(List.of(Argument.REQUIRED));
    }
    return body;
  }
}
