package dev.assay.springboot;

import dev.assay.Issue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Takes some arguments over from one of Spring's resolvers. Spring stops at the first argument that
 * fails, so an invalid one reads those after it, and the answer has the issues of all.
 */
abstract class ParsingResolver implements HandlerMethodArgumentResolver {
  final HandlerMethodArgumentResolver spring;
  private final List<HandlerMethodArgumentResolver> chain;

  /** The chain is all of the application's resolvers, in the order that Spring asks them. */
  ParsingResolver(HandlerMethodArgumentResolver spring, List<HandlerMethodArgumentResolver> chain) {
    this.spring = spring;
    this.chain = chain;
  }

  /** Whether Assay reads this argument in place of Spring's resolver. */
  abstract boolean takes(Argument argument);

  abstract @Nullable Object resolve(
      Argument argument,
      @Nullable ModelAndViewContainer model,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders)
      throws Exception;

  @Override
  public final boolean supportsParameter(MethodParameter parameter) {
    return spring.supportsParameter(parameter) && takes(Argument.of(parameter));
  }

  @Override
  public final @Nullable Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer model,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders)
      throws Exception {
    try {
      return resolve(Argument.of(parameter), model, request, binders);
    } catch (InvalidRequestException first) {
      List<Issue> issues = new ArrayList<>(first.issues());
      List<Exception> others = new ArrayList<>();
      for (MethodParameter later : after(parameter, request)) {
        if (!endsInLimit(issues) && resolverOf(later) instanceof ParsingResolver resolver) {
          try {
            resolver.resolve(Argument.of(later), model, request, binders);
          } catch (InvalidRequestException e) {
            // Two arguments may read the same key, as a path variable and a query record do.
            Set<Issue> known = new HashSet<>(issues);
            e.issues().stream().filter(issue -> !known.contains(issue)).forEach(issues::add);
          } catch (Exception e) {
            others.add(
                e); // Spring would have stopped at the first argument, so this is only noted.
          }
        }
      }
      InvalidRequestException all = new InvalidRequestException(issues);
      others.forEach(all::addSuppressed);
      throw all;
    }
  }

  private static boolean endsInLimit(List<Issue> issues) {
    return issues.get(issues.size() - 1).code().equals(Issue.LIMIT);
  }

  /** Returns the handler's later parameters; none for a {@code @ModelAttribute} method's. */
  private static List<MethodParameter> after(MethodParameter parameter, NativeWebRequest request) {
    Object handler =
        request.getAttribute(
            HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE, RequestAttributes.SCOPE_REQUEST);
    List<MethodParameter> all =
        handler instanceof HandlerMethod method
            ? Argument.allOf(method).stream().map(Argument::parameter).toList()
            : List.of();
    int index = all.indexOf(parameter);
    return index < 0 ? List.of() : all.subList(index + 1, all.size());
  }

  private @Nullable HandlerMethodArgumentResolver resolverOf(MethodParameter parameter) {
    return chain.stream()
        .filter(each -> each.supportsParameter(parameter))
        .findFirst()
        .orElse(null);
  }
}
