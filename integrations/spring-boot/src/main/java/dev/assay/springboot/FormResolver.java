package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Conventions;
import org.springframework.util.ClassUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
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
    return argument.takesResult() || Holders.holds(argument.type());
  }

  @Override
  @Nullable Object resolve(
      Argument argument,
      @Nullable ModelAndViewContainer container,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders)
      throws Exception {
    ModelAndViewContainer model = Objects.requireNonNull(container);
    String name = modelName(argument);
    boolean inModel = model.getModel().get(name) != null;
    if (!argument.takesResult() && (inModel || !Parseables.isParsedWhole(argument.type()))) {
      // The request must not replace what the application has put in the model.
      Object bound = spring.resolveArgument(argument.parameter(), model, request, binders);
      return binds(argument) ? checked(argument, bound, model) : bound;
    }
    Class<?> type = argument.type().toClass();
    if (!binds(argument)) {
      expose(new FormErrors(name, type, null, Map.of()), model);
      return argument.accept(null);
    }
    FormFields fields = FormFields.of(request);
    Result<Object> result = parse(argument, fields);
    Object value = result.toOptional().orElse(null);
    FormErrors errors = new FormErrors(name, type, value, fields.values());
    errors.addIssues(result.issues());
    if (value != null && binders != null) {
      runValidators(argument, binders.createBinder(request, value, name), errors);
    }
    expose(errors, model);
    return result.issues().isEmpty() ? argument.accept(value) : argument.reject(result.issues());
  }

  private Result<Object> parse(Argument argument, FormFields fields) {
    if (argument.takesOptional() && fields.values().isEmpty()) {
      return Result.ok(Optional.empty());
    }
    if (!Parseables.isBare(argument.type().toClass())) {
      return fields.parse(Parseables.parser(argument.type()), options);
    }
    List<String> texts = fields.values().get(argument.name());
    Object given = texts != null && texts.size() == 1 ? texts.get(0) : texts;
    Result<Object> result = NamedValueResolver.parse(argument.type(), given, options);
    if (argument.takesOptional() && argument.excuses(result.issues())) {
      return Result.ok(Optional.empty());
    }
    return result.isOk()
        ? result
        : Result.err(result.issues().stream().map(issue -> issue.at(argument.name())).toList());
  }

  /** Validates the records in what Spring has bound. */
  private @Nullable Object checked(
      Argument argument, @Nullable Object bound, ModelAndViewContainer model) {
    List<Issue> issues = HeldValues.inBean(bound, options);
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
    for (Annotation annotation : argument.parameter().getParameterAnnotations()) {
      Object[] hints = ValidationAnnotationUtils.determineValidationHints(annotation);
      if (hints != null) {
        binder.validate(hints);
        errors.addAllErrors(binder.getBindingResult());
        break;
      }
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

  private static boolean binds(Argument argument) {
    ModelAttribute declared = argument.parameter().getParameterAnnotation(ModelAttribute.class);
    return declared == null || declared.binding();
  }

  /** Returns Spring's name for it, but {@code signup} for {@code Result<Signup>} too. */
  private static String modelName(Argument argument) {
    String name = ModelFactory.getNameForParameter(argument.parameter());
    return argument.takesResult()
            && name.equals(Conventions.getVariableNameForParameter(argument.parameter()))
        ? ClassUtils.getShortNameAsProperty(argument.type().toClass())
        : name;
  }
}
