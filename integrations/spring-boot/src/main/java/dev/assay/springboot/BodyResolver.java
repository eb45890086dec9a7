package dev.assay.springboot;

import dev.assay.Issue;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Conventions;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.multipart.support.MissingServletRequestPartException;

/**
 * Passes the result of parsing a body or a part to the method. Spring's resolver still does the
 * reading, so that the application's {@code RequestBodyAdvice} and validators apply.
 */
final class BodyResolver extends ParsingResolver {

  BodyResolver(HandlerMethodArgumentResolver spring, List<HandlerMethodArgumentResolver> chain) {
    super(spring, chain);
  }

  @Override
  boolean takes(Argument argument) {
    return !argument.isEntity()
        && (argument.takesResult() || TypeGraph.containsParseable(argument.type()));
  }

  @Override
  @Nullable Object resolve(
      Argument argument,
      @Nullable ModelAndViewContainer model,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders)
      throws Exception {
    List<Issue> issues;
    try {
      return argument.accept(
          spring.resolveArgument(argument.withoutResult(), model, request, binders));
    } catch (InvalidRequestException e) {
      issues = argument.isAbsentAndOptional(e.issues()) ? List.of() : e.issues();
    } catch (MissingServletRequestPartException e) {
      issues =
          argument.takesOptional()
              ? List.of()
              : List.of(Argument.REQUIRED.at(e.getRequestPartName()));
    }
    if (model != null && argument.takesErrors()) {
      String name = Conventions.getVariableNameForParameter(argument.parameter());
      FormErrors errors = new FormErrors(name, argument.type().toClass(), null, Map.of());
      errors.addIssues(issues);
      model.addAttribute(BindingResult.MODEL_KEY_PREFIX + name, errors);
    }
    return issues.isEmpty() ? argument.accept(null) : argument.reject(issues);
  }
}
