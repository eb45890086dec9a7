package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Result;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpCookie;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.http.codec.multipart.FormFieldPart;
import org.springframework.http.codec.multipart.Part;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ValueConstants;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.bind.support.WebExchangeDataBinder;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.CookieValueMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.MatrixVariableMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.PathVariableMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestHeaderMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Parses queries, forms and named values in WebFlux. */
final class FluxForms {
  private final Options options;
  private final @Nullable DropIn dropIn;

  FluxForms(Options options, @Nullable DropIn dropIn) {
    this.options = options;
    this.dropIn = dropIn;
  }

  Mono<Object> form(
      Argument argument,
      HandlerMethodArgumentResolver spring,
      BindingContext context,
      ServerWebExchange exchange) {
    Mono<Object> bound =
        Mono.defer(() -> spring.resolveArgument(argument.parameter(), context, exchange));
    boolean inModel = context.getModel().containsAttribute(argument.modelName());
    if (dropIn != null && dropIn.plan(argument).mode() == DropIn.Mode.SPRING_COMPATIBLE) {
      return inModel ? bound : dropInForm(argument, dropIn, bound, context, exchange);
    }
    if (!argument.takesResult() && (inModel || !Parseables.hasParser(argument.type()))) {
      // The request must not replace what the application has put in the model.
      return bound.doOnNext(value -> validate(argument, value, UnaryOperator.identity(), exchange));
    }
    if (!argument.isBindingEnabled()) {
      context
          .getModel()
          .addAllAttributes(
              new FormErrors(argument.modelName(), argument.type().toClass(), null, Map.of())
                  .getModel());
      return Mono.justOrEmpty(argument.accept(null));
    }
    Mono<Object> value =
        fields(exchange)
            .flatMap(fields -> Mono.justOrEmpty(parsed(argument, fields, context, exchange)));
    return argument.isPublisher() ? Mono.just(value) : value;
  }

  private @Nullable Object parsed(
      Argument argument, FormFields fields, BindingContext context, ServerWebExchange exchange) {
    Result<Object> result = fields.parse(argument, options);
    Object value = result.toOptional().orElse(null);
    Issues issues = result.issues().localized(FluxProblemWriter.language(exchange));
    FormErrors errors =
        new FormErrors(argument.modelName(), argument.type().toClass(), value, fields.values());
    errors.addIssues(issues);
    if (value != null) {
      errors.addAllErrors(runValidators(argument, value, context, exchange));
    }
    context.getModel().addAllAttributes(errors.getModel());
    return issues.isEmpty()
        ? argument.accept(value)
        : argument.takesErrors() ? argument.reject(issues) : reject(argument, issues, exchange);
  }

  private Mono<Object> dropInForm(
      Argument argument,
      DropIn dropIn,
      Mono<Object> bound,
      BindingContext context,
      ServerWebExchange exchange) {
    // Spring binds a refused form again, for the errors that handlers expect.
    Mono<Object> rebound = argument.isPublisher() ? bound.flatMap(later -> (Mono<?>) later) : bound;
    WebExchangeDataBinder binder =
        context.createDataBinder(exchange, null, argument.modelName(), argument.type());
    Mono<Object> value =
        binder
            .getValuesToBind(exchange)
            .map(
                values ->
                    new FormTreeBuilder(values, header -> null, binder, options)
                        .parse(argument.type()))
            .onErrorResume(thrown -> rebound.then(Mono.error(thrown)))
            .flatMap(
                result -> {
                  if (result.isOk()) {
                    context
                        .getModel()
                        .addAllAttributes(
                            runValidators(argument, result.orElseThrow(), context, exchange)
                                .getModel());
                    return Mono.justOrEmpty(argument.accept(result.orElseThrow()));
                  }
                  return DropIn.hitLimit(result.issues())
                      ? Mono.error(new InvalidRequestException(result.issues()))
                      : rebound.doOnNext(
                          built ->
                              dropIn
                                  .errorsToThrow(
                                      argument,
                                      built,
                                      result.issues(),
                                      FluxProblemWriter.language(exchange))
                                  .ifPresent(
                                      errors -> {
                                        throw new WebExchangeBindException(
                                            argument.parameter(), errors);
                                      }));
                });
    return argument.isPublisher() ? Mono.just(value) : value;
  }

  /** Runs what {@code @Valid} and {@code @InitBinder} ask for, as Spring would have. */
  private static BindingResult runValidators(
      Argument argument, Object value, BindingContext context, ServerWebExchange exchange) {
    WebDataBinder binder =
        context.createDataBinder(
            exchange,
            value,
            argument.modelName(),
            ResolvableType.forMethodParameter(argument.parameter()));
    Object[] groups = JakartaAnnotations.groups(argument.parameter());
    if (groups != null) {
      binder.validate(groups);
    }
    if (binder.getBindingResult().hasErrors() && !argument.takesErrors()) {
      throw new WebExchangeBindException(argument.parameter(), binder.getBindingResult());
    }
    return binder.getBindingResult();
  }

  Mono<Object> named(
      Argument argument,
      HandlerMethodArgumentResolver spring,
      BindingContext context,
      ServerWebExchange exchange) {
    if (!NamedValues.parses(argument)) {
      return spring
          .resolveArgument(argument.parameter(), context, exchange)
          .doOnNext(
              value ->
                  validate(
                      argument, value, issues -> NamedValues.named(argument, issues), exchange));
    }
    List<String> texts = texts(argument, spring, exchange);
    Object given = texts != null ? texts : argument.defaultText().orElse(null);
    Result<Object> result = NamedValues.parse(argument.type(), given, options);
    return Mono.justOrEmpty(
        result.isOk() || argument.isAbsentAndOptional(result.issues())
            ? argument.accept(result.toOptional().orElse(null))
            : reject(argument, NamedValues.named(argument, result.issues()), exchange));
  }

  private static @Nullable List<String> texts(
      Argument argument, HandlerMethodArgumentResolver spring, ServerWebExchange exchange) {
    String name = argument.name();
    List<String> texts;
    if (spring instanceof PathVariableMethodArgumentResolver) {
      texts = Stream.ofNullable(pathVariables(exchange).get(name)).toList();
    } else if (spring instanceof RequestHeaderMethodArgumentResolver) {
      // Of the ways to get one header, only this has the same signature in Spring 6 and 7.
      texts = exchange.getRequest().getHeaders().getValuesAsList(name);
    } else if (spring instanceof CookieValueMethodArgumentResolver) {
      texts =
          Stream.ofNullable(exchange.getRequest().getCookies().getFirst(name))
              .map(HttpCookie::getValue)
              .toList();
    } else if (spring instanceof MatrixVariableMethodArgumentResolver) {
      String segment = argument.source().orElseThrow().getString("pathVar");
      Map<String, MultiValueMap<String, String>> all =
          exchange.getAttributeOrDefault(HandlerMapping.MATRIX_VARIABLES_ATTRIBUTE, Map.of());
      texts =
          all.entrySet().stream()
              .filter(
                  entry ->
                      segment.equals(ValueConstants.DEFAULT_NONE) || segment.equals(entry.getKey()))
              .flatMap(entry -> entry.getValue().getOrDefault(name, List.of()).stream())
              .toList();
    } else {
      texts = exchange.getRequest().getQueryParams().getOrDefault(name, List.of());
    }
    return texts.isEmpty() ? null : texts;
  }

  private void validate(
      Argument argument,
      Object value,
      UnaryOperator<List<Issue>> place,
      ServerWebExchange exchange) {
    List<Issue> issues = ObjectValidator.validateBean(value, options);
    if (!issues.isEmpty()) {
      reject(argument, place.apply(issues), exchange);
    }
  }

  private Object reject(Argument argument, List<Issue> issues, ServerWebExchange exchange) {
    Locale locale = FluxProblemWriter.language(exchange);
    if (argument.takesResult()) {
      return Result.err(Issues.of(issues).localized(locale));
    }
    throw dropIn == null || DropIn.hitLimit(issues)
        ? new InvalidRequestException(issues, locale)
        : new WebExchangeBindException(
            argument.parameter(), dropIn.errors(argument, null, issues, locale));
  }

  private static Mono<FormFields> fields(ServerWebExchange exchange) {
    return Mono.zip(exchange.getFormData(), exchange.getMultipartData())
        .map(
            body -> {
              MultiValueMap<String, String> texts = new LinkedMultiValueMap<>();
              MultiValueMap<String, Part> files = new LinkedMultiValueMap<>();
              for (MultiValueMap<String, String> source :
                  List.of(exchange.getRequest().getQueryParams(), body.getT1())) {
                // A key without "=" has a null value.
                source.forEach(
                    (key, values) ->
                        values.forEach(
                            text -> texts.add(key, Objects.requireNonNullElse(text, ""))));
              }
              body.getT2()
                  .forEach(
                      (key, parts) ->
                          parts.forEach(
                              part -> {
                                if (part instanceof FormFieldPart field) {
                                  texts.add(key, field.value());
                                } else if (!(part instanceof FilePart file
                                    && file.filename().isEmpty())) {
                                  files.add(key, part);
                                }
                              }));
              return FormFields.of(texts, files, pathVariables(exchange));
            });
  }

  private static Map<String, String> pathVariables(ServerWebExchange exchange) {
    return exchange.getAttributeOrDefault(
        HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE, Map.of());
  }
}
