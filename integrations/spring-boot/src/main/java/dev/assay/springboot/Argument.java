package dev.assay.springboot;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Primitives;
import dev.assay.Result;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Conventions;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpEntity;
import org.springframework.util.ClassUtils;
import org.springframework.validation.Errors;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ValueConstants;
import org.springframework.web.method.HandlerMethod;

/**
 * A parameter of a controller's method, with the wrappers around its type taken off.
 *
 * @param parameter the parameter as declared
 * @param type what is left of its type without {@code Mono}, {@code Flux}, {@code Result}, {@code
 *     Optional} and {@code HttpEntity}
 * @param takesResult whether it is a {@code Result}
 * @param takesOptional whether it, or its {@code Result}, is an {@code Optional}
 */
record Argument(
    MethodParameter parameter, ResolvableType type, boolean takesResult, boolean takesOptional) {
  /**
   * The issue for an absent value. It comes from a parser, so that it has a message in every
   * language.
   */
  static final Issue REQUIRED = Primitives.string().parse(Input.of(null)).issues().get(0);

  private static final Set<Class<? extends Annotation>> SOURCES =
      Set.of(
          RequestBody.class,
          RequestPart.class,
          RequestParam.class,
          PathVariable.class,
          MatrixVariable.class,
          RequestHeader.class,
          CookieValue.class);

  static Argument of(MethodParameter parameter) {
    ResolvableType type = withoutPublisher(ResolvableType.forMethodParameter(parameter));
    boolean result = type.toClass() == Result.class;
    type = result ? type.getGeneric(0) : type;
    boolean optional = type.toClass() == Optional.class;
    type = optional ? type.getGeneric(0) : type;
    type =
        HttpEntity.class.isAssignableFrom(type.toClass())
            ? withoutPublisher(type.getGeneric(0))
            : type;
    return new Argument(parameter, type, result, optional);
  }

  /** Returns a handler's arguments, each of which knows its name. */
  static List<Argument> allOf(HandlerMethod handler) {
    List<Argument> arguments = new ArrayList<>();
    for (MethodParameter declared : handler.getMethodParameters()) {
      // Spring lets a parameter find its name only when it comes to resolve it.
      MethodParameter parameter = declared.clone();
      parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
      arguments.add(of(parameter));
    }
    return arguments;
  }

  private static ResolvableType withoutPublisher(ResolvableType type) {
    return isPublisher(type.toClass()) ? type.getGeneric(0) : type;
  }

  /** Goes by name, because an application need not have Reactor. */
  static boolean isPublisher(Class<?> type) {
    return type.getName().startsWith("reactor.core.publisher.")
        || type.getName().equals("org.reactivestreams.Publisher");
  }

  /** Whether it is a publisher of any number of items. */
  static boolean isStream(Class<?> type) {
    return isPublisher(type) && !type.getSimpleName().equals("Mono");
  }

  /** Returns the type that the client sends, which for a {@code Flux} is a list. */
  ResolvableType sentType() {
    ResolvableType declared = ResolvableType.forMethodParameter(parameter);
    return isStream((isEntity() ? declared.getGeneric(0) : declared).toClass())
        ? ResolvableType.forClassWithGenerics(List.class, type)
        : type;
  }

  boolean isPublisher() {
    return isPublisher(parameter.getParameterType());
  }

  /** Whether it is filled from the request, which {@code @ModelAttribute} can switch off. */
  boolean isBindingEnabled() {
    ModelAttribute declared = parameter.getParameterAnnotation(ModelAttribute.class);
    return declared == null || declared.binding();
  }

  /** Returns its name in the model, which is {@code signup} for {@code Result<Signup>} too. */
  String modelName() {
    ModelAttribute declared = parameter.getParameterAnnotation(ModelAttribute.class);
    if (declared != null && !declared.value().isEmpty()) {
      return declared.value();
    }
    return takesResult
        ? ClassUtils.getShortNameAsProperty(type.toClass())
        : Conventions.getVariableNameForParameter(parameter);
  }

  /** Returns the parameter as Spring should see it: it knows nothing of {@code Result}. */
  MethodParameter withoutResult() {
    if (!takesResult) {
      return parameter;
    }
    return takesOptional ? parameter.nested().nested() : parameter.nested();
  }

  boolean isEntity() {
    return HttpEntity.class.isAssignableFrom(parameter.getParameterType());
  }

  /** Whether the next parameter is a {@code BindingResult}. */
  boolean takesErrors() {
    Class<?>[] types = parameter.getExecutable().getParameterTypes();
    int next = parameter.getParameterIndex() + 1;
    return next < types.length && Errors.class.isAssignableFrom(types[next]);
  }

  /** Returns the annotation that says which part of the request is meant, if there is one. */
  Optional<MergedAnnotation<Annotation>> source() {
    return MergedAnnotations.from(parameter.getParameterAnnotations()).stream()
        .filter(annotation -> SOURCES.contains(annotation.getType()))
        .findFirst();
  }

  /** Returns the name of the value in the request. */
  String name() {
    return source()
        .flatMap(annotation -> annotation.getValue("name", String.class))
        .filter(name -> !name.isEmpty())
        .or(() -> Optional.ofNullable(parameter.getParameterName()))
        .orElseGet(() -> parameter.getParameter().getName());
  }

  /** Returns the {@code defaultValue} of a named value. */
  Optional<String> defaultText() {
    return source()
        .flatMap(annotation -> annotation.getValue("defaultValue", String.class))
        .filter(text -> !text.equals(ValueConstants.DEFAULT_NONE));
  }

  /** Whether the only issue is that the value is absent, which the argument allows. */
  boolean isAbsentAndOptional(List<Issue> issues) {
    boolean absent =
        issues.size() == 1
            && issues.get(0).code().equals(Issue.REQUIRED)
            && issues.get(0).path().segments().isEmpty();
    boolean required = source().map(annotation -> annotation.getBoolean("required")).orElse(true);
    return absent && (takesOptional || (!takesResult && (parameter.isOptional() || !required)));
  }

  /** Returns what the method gets for a valid value, or for an optional one that is absent. */
  @Nullable Object accept(@Nullable Object value) {
    Object content =
        takesOptional && !(value instanceof Optional) ? Optional.ofNullable(value) : value;
    if (!takesResult) {
      return content;
    }
    return content == null ? reject(List.of(REQUIRED)) : Result.ok(content);
  }

  /**
   * Returns what the method gets for an invalid value; throws unless it has a Result or a
   * BindingResult.
   */
  @Nullable Object reject(List<Issue> issues) {
    if (takesResult) {
      return Result.err(Languages.localize(issues));
    }
    if (!takesErrors()) {
      throw new InvalidRequestException(issues);
    }
    return accept(null);
  }
}
