package dev.assay.springboot;

import dev.assay.Issue;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.AbstractMessageReaderArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.CookieValueMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.MatrixVariableMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ModelAttributeMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.PathVariableMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestHeaderMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Takes the parseable arguments over from one of WebFlux's resolvers. The first argument that has
 * issues waits for the others, so that the answer has the issues of all, as in Spring MVC.
 */
final class FluxResolver implements HandlerMethodArgumentResolver {
  private static final String OUTCOMES = FluxResolver.class.getName();

  private final HandlerMethodArgumentResolver spring;
  private final List<HandlerMethodArgumentResolver> chain;
  private final FluxForms forms;
  private final @Nullable DropIn dropIn;

  FluxResolver(
      HandlerMethodArgumentResolver spring,
      List<HandlerMethodArgumentResolver> chain,
      FluxForms forms,
      @Nullable DropIn dropIn) {
    this.spring = spring;
    this.chain = chain;
    this.forms = forms;
    this.dropIn = dropIn;
  }

  /** Returns whether a resolver reads a body, a form, or a named value of the request. */
  static boolean readsInput(HandlerMethodArgumentResolver resolver) {
    return resolver instanceof AbstractMessageReaderArgumentResolver
        || resolver instanceof ModelAttributeMethodArgumentResolver
        || resolver instanceof RequestParamMethodArgumentResolver
        || resolver instanceof PathVariableMethodArgumentResolver
        || resolver instanceof MatrixVariableMethodArgumentResolver
        || resolver instanceof RequestHeaderMethodArgumentResolver
        || resolver instanceof CookieValueMethodArgumentResolver;
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    Argument argument = Argument.of(parameter);
    return spring.supportsParameter(parameter)
        && (argument.takesResult() || TypeGraph.containsParseable(argument.type()))
        && (dropIn == null || dropIn.plan(argument).mode() != DropIn.Mode.SPRING);
  }

  @Override
  public Mono<Object> resolveArgument(
      MethodParameter parameter, BindingContext context, ServerWebExchange exchange) {
    return outcome(Argument.of(parameter), context, exchange)
        .onErrorResume(
            InvalidRequestException.class, own -> allIssues(own, parameter, context, exchange));
  }

  /** A body can be read only once, so each argument's outcome is kept for the request. */
  private Mono<Object> outcome(
      Argument argument, BindingContext context, ServerWebExchange exchange) {
    @SuppressWarnings("unchecked") // Only this class sets the attribute.
    var outcomes =
        (Map<MethodParameter, Mono<Object>>)
            exchange.getAttributes().computeIfAbsent(OUTCOMES, unused -> new ConcurrentHashMap<>());
    return outcomes.computeIfAbsent(
        argument.parameter(),
        unused -> Mono.defer(() -> resolve(argument, context, exchange)).cache());
  }

  private Mono<Object> resolve(
      Argument argument, BindingContext context, ServerWebExchange exchange) {
    if (spring instanceof AbstractMessageReaderArgumentResolver) {
      return spring.resolveArgument(argument.parameter(), context, exchange);
    }
    return spring instanceof ModelAttributeMethodArgumentResolver
        ? forms.form(argument, spring, context, exchange)
        : forms.named(argument, spring, context, exchange);
  }

  private Mono<Object> allIssues(
      InvalidRequestException own,
      MethodParameter parameter,
      BindingContext context,
      ServerWebExchange exchange) {
    List<Argument> arguments =
        exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)
                instanceof HandlerMethod handler
            ? Argument.allOf(handler)
            : List.of();
    if (arguments.stream().noneMatch(argument -> argument.parameter().equals(parameter))) {
      return Mono.error(own);
    }
    return Flux.fromIterable(arguments)
        .concatMap(argument -> issuesOf(argument, context, exchange))
        // A path variable and a query record may both read one key.
        .distinct()
        .takeUntil(issue -> issue.code().equals(Issue.LIMIT))
        .collectList()
        .flatMap(
            issues ->
                Mono.error(
                    new InvalidRequestException(issues, FluxProblemWriter.language(exchange))));
  }

  private Flux<Issue> issuesOf(
      Argument argument, BindingContext context, ServerWebExchange exchange) {
    HandlerMethodArgumentResolver first =
        chain.stream()
            .filter(each -> each.supportsParameter(argument.parameter()))
            .findFirst()
            .orElse(null);
    return first instanceof FluxResolver resolver
        ? resolver
            .outcome(argument, context, exchange)
            .thenMany(Flux.<Issue>empty())
            .onErrorResume(
                failure ->
                    failure instanceof InvalidRequestException e
                        ? Flux.fromIterable(e.issues())
                        : Flux.empty())
        : Flux.empty();
  }
}
