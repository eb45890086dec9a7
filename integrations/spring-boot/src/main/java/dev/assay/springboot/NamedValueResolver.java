package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.ConversionService;
import org.springframework.web.bind.MissingPathVariableException;
import org.springframework.web.bind.MissingRequestValueException;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.method.support.UriComponentsContributor;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * Parses a path variable, a parameter, a header or a cookie. A {@code Converter} would not do: when
 * one fails, Spring falls back on the record's constructor, which checks nothing.
 */
final class NamedValueResolver extends ParsingResolver implements UriComponentsContributor {
  private final Options options;

  NamedValueResolver(
      HandlerMethodArgumentResolver spring,
      List<HandlerMethodArgumentResolver> chain,
      Options options) {
    super(spring, chain);
    this.options = options;
  }

  @Override
  boolean takes(Argument argument) {
    return NamedValues.supports(argument);
  }

  @Override
  @Nullable Object resolve(
      Argument argument,
      @Nullable ModelAndViewContainer model,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders)
      throws Exception {
    MethodParameter parameter = argument.parameter();
    if (!NamedValues.parses(argument)) {
      Object converted = spring.resolveArgument(parameter, model, request, binders);
      List<Issue> issues = ObjectValidator.validateBean(converted, options);
      return issues.isEmpty() ? converted : reject(argument, issues);
    }
    Result<Object> result =
        NamedValues.parse(argument.type(), text(parameter, model, request), options);
    return result.isOk() || argument.isAbsentAndOptional(result.issues())
        ? argument.accept(result.toOptional().orElse(null))
        : reject(argument, result.issues());
  }

  /** Keeps {@code MvcUriComponentsBuilder} working, which asks only the first resolver. */
  @Override
  public void contributeMethodArgument(
      MethodParameter parameter,
      Object value,
      UriComponentsBuilder builder,
      Map<String, Object> variables,
      ConversionService conversions) {
    if (spring instanceof UriComponentsContributor contributor) {
      contributor.contributeMethodArgument(parameter, value, builder, variables, conversions);
    }
  }

  /** Without a binder, Spring finds the text or its default and converts nothing. */
  private @Nullable Object text(
      MethodParameter parameter, @Nullable ModelAndViewContainer model, NativeWebRequest request)
      throws Exception {
    try {
      return spring.resolveArgument(parameter, model, request, null);
    } catch (MissingRequestValueException e) {
      if (e instanceof MissingPathVariableException) {
        throw e; // A fault of the mapping, not of the request.
      }
      return null;
    }
  }

  private static @Nullable Object reject(Argument argument, List<Issue> issues) {
    List<Issue> named = NamedValues.named(argument, issues);
    if (!argument.takesResult()) {
      throw new InvalidRequestException(named);
    }
    return argument.reject(named);
  }
}
