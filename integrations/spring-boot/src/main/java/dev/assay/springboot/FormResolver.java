package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Parses a query or a form into a record, with or without {@code @ModelAttribute}. */
final class FormResolver extends ParsingResolver {
  private final Options options;

  FormResolver(
      HandlerMethodArgumentResolver spring,
      List<HandlerMethodArgumentResolver> chain,
      Options options) {
    super(spring, chain);
    this.options = options;
  }

  @Override
  boolean takes(Argument argument) {
    return argument.takesResult() || TypeGraph.containsParseable(argument.type());
  }

  @Override
  @Nullable Object resolve(
      Argument argument,
      @Nullable ModelAndViewContainer container,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders)
      throws Exception {
    ModelAndViewContainer model = Objects.requireNonNull(container);
    String name = argument.modelName();
    boolean inModel = model.getModel().get(name) != null;
    if (!argument.takesResult() && (inModel || !Parseables.hasParser(argument.type()))) {
      // The request must not replace what the application has put in the model.
      Object bound = spring.resolveArgument(argument.parameter(), model, request, binders);
      return argument.isBindingEnabled() ? validated(argument, bound, model) : bound;
    }
    Class<?> type = argument.type().toClass();
    if (!argument.isBindingEnabled()) {
      expose(new FormErrors(name, type, null, Map.of()), model);
      return argument.accept(null);
    }
    FormFields fields = ServletForms.fields(request);
    Result<Object> result = fields.parse(argument, options);
    Object value = result.toOptional().orElse(null);
    FormErrors errors = new FormErrors(name, type, value, fields.values());
    errors.addIssues(result.issues());
    if (value != null && binders != null) {
      runValidators(argument, binders.createBinder(request, value, name), errors);
    }
    expose(errors, model);
    return result.issues().isEmpty() ? argument.accept(value) : argument.reject(result.issues());
  }

  /** Validates the records in what Spring has bound. */
  private @Nullable Object validated(
      Argument argument, @Nullable Object bound, ModelAndViewContainer model) {
    List<Issue> issues = ObjectValidator.validateBean(bound, options);
    if (issues.isEmpty()) {
      return bound;
    }
    String key =
        BindingResult.MODEL_KEY_PREFIX + ModelFactory.getNameForParameter(argument.parameter());
    if (!argument.takesErrors() || !(model.getModel().get(key) instanceof BindingResult errors)) {
      throw new InvalidRequestException(issues);
    }
    FormErrors.addToBean(issues, errors);
    return bound;
  }

  /** Runs what {@code @Valid} and {@code @InitBinder} ask for, as Spring would have. */
  private static void runValidators(Argument argument, WebDataBinder binder, FormErrors errors)
      throws MethodArgumentNotValidException {
    Object[] groups = JakartaAnnotations.groups(argument.parameter());
    if (groups != null) {
      binder.validate(groups);
      errors.addAllErrors(binder.getBindingResult());
    }
    if (errors.hasErrors() && !argument.takesErrors()) {
      throw new MethodArgumentNotValidException(argument.parameter(), errors);
    }
  }

  /** Spring gives a {@code BindingResult} parameter the last entry of the model. */
  private static void expose(BindingResult errors, ModelAndViewContainer model) {
    Map<String, Object> entries = errors.getModel();
    model.removeAttributes(entries).addAllAttributes(entries);
  }
}
