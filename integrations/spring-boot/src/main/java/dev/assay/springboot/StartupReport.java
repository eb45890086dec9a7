package dev.assay.springboot;

import dev.assay.InvalidInputException;
import dev.assay.jackson.common.JsonViews;
import dev.assay.jackson.common.Mapper;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;

/** Logs, as the application starts, where Assay and Spring would answer differently. */
final class StartupReport implements SmartInitializingSingleton {
  private static final Log LOG = LogFactory.getLog("dev.assay.springboot");

  private static final Set<String> SPRING_EXCEPTIONS =
      Set.of(
          "MethodArgumentNotValidException",
          "BindException",
          "WebExchangeBindException",
          "HandlerMethodValidationException",
          "ConstraintViolationException",
          "HttpMessageNotReadableException",
          "ServerWebInputException");

  private final Map<String, Argument> arguments = new TreeMap<>();
  private final Set<Class<?>> controllers = new LinkedHashSet<>();

  private final ApplicationContext context;
  private final WebStack stack;

  StartupReport(ApplicationContext context, WebStack stack) {
    this.context = context;
    this.stack = stack;
  }

  @Override
  public void afterSingletonsInstantiated() {
    findArguments();
    arguments.forEach(this::refuseView);
    stack.dropIn().ifPresentOrElse(this::ofDropIn, () -> ofBypasses(stack.json()));
  }

  /** A parser reads every component, also those that a view is meant to keep from the client. */
  private void refuseView(String name, Argument argument) {
    if (ArgumentBody.viewOf(argument.parameter()) != null
        && stack.usesAssayRules(argument)
        && TypeGraph.parseablesIn(argument.type()).stream().anyMatch(JsonViews::areUsedIn)) {
      throw new IllegalStateException(
          "The argument "
              + name
              + " has a @JsonView, which Assay cannot apply. Use @Derive to make a record for the view");
    }
  }

  private void findArguments() {
    for (HandlerMethod handler : stack.handlers()) {
      for (Argument argument : Argument.allOf(handler)) {
        if (ArgumentSource.of(argument) != ArgumentSource.ELSEWHERE
            && TypeGraph.containsParseable(argument.type())) {
          arguments.put(
              "'"
                  + argument.name()
                  + "' of "
                  + handler.getBeanType().getSimpleName()
                  + "."
                  + handler.getMethod().getName(),
              argument);
          controllers.add(handler.getBeanType());
        }
      }
    }
  }

  /**
   * Logs a line for each argument that is not parsed by Spring's conventions though it could be.
   */
  private void ofDropIn(DropIn dropIn) {
    arguments.forEach(
        (name, argument) -> {
          DropIn.Plan plan = dropIn.plan(argument);
          Incompatibility incompatibility = plan.incompatibility();
          if (incompatibility != null) {
            String outcome =
                plan.mode() == DropIn.Mode.SPRING
                    ? " is left to Spring"
                    : " is read by Assay's rules, not by Spring's";
            LOG.warn(
                "The argument "
                    + name
                    + outcome
                    + ", because "
                    + incompatibility.reason()
                    + ". To change that, "
                    + incompatibility.remedy()
                    + ".");
          }
        });
    Stream<Argument> own =
        arguments.values().stream()
            .filter(argument -> dropIn.plan(argument).mode() == DropIn.Mode.ASSAY);
    dropIn.json().ifPresent(mapper -> warnOfSettings(own, mapper, "."));
  }

  /** Warns of the handlers and the mapper's settings that do not apply to parseable arguments. */
  private void ofBypasses(Optional<Mapper> json) {
    if (arguments.isEmpty()) {
      return;
    }
    List<Class<?>> advice =
        ControllerAdviceBean.findAnnotatedBeans(context).stream()
            .<Class<?>>map(ControllerAdviceBean::getBeanType)
            .filter(Objects::nonNull)
            .toList();
    if (advice.stream().noneMatch(StartupReport::handlesIssues)) {
      Stream.concat(advice.stream(), controllers.stream())
          .filter(type -> !handlesIssues(type))
          .forEach(StartupReport::warnOfHandlers);
    }
    json.ifPresent(
        mapper ->
            warnOfSettings(arguments.values().stream(), mapper, ", or set assay.drop-in=true."));
  }

  private static void warnOfSettings(Stream<Argument> arguments, Mapper mapper, String ending) {
    arguments
        .filter(
            argument ->
                ArgumentSource.of(argument) == ArgumentSource.BODY
                    || ArgumentSource.of(argument) == ArgumentSource.PART)
        .flatMap(argument -> TypeGraph.parseablesIn(argument.type()).stream())
        .distinct()
        .forEach(
            type ->
                MapperSettings.firstBypassed(type, mapper)
                    .ifPresent(
                        setting ->
                            LOG.warn(
                                "Assay reads "
                                    + type.getSimpleName()
                                    + " without the mapper, which "
                                    + setting
                                    + ending)));
  }

  private static boolean handlesIssues(Class<?> type) {
    return Stream.of(ReflectionUtils.getUniqueDeclaredMethods(type))
        .flatMap(StartupReport::handled)
        .anyMatch(
            exception ->
                exception == InvalidRequestException.class
                    || exception == InvalidInputException.class);
  }

  private static void warnOfHandlers(Class<?> type) {
    for (Method method :
        ReflectionUtils.getUniqueDeclaredMethods(
            type, each -> !each.getDeclaringClass().getName().startsWith("org.springframework."))) {
      // ResponseEntityExceptionHandler calls the methods that its subclasses override.
      Stream<Class<?>> taken =
          type.getSuperclass() != null
                  && type.getSuperclass().getSimpleName().equals("ResponseEntityExceptionHandler")
              ? Stream.of(method.getParameterTypes())
              : handled(method);
      taken
          .map(Class::getSimpleName)
          .filter(SPRING_EXCEPTIONS::contains)
          .findFirst()
          .ifPresent(
              exception ->
                  LOG.warn(
                      type.getSimpleName()
                          + "."
                          + method.getName()
                          + " handles "
                          + exception
                          + ", which Assay does not throw for a parseable argument."
                          + " Handle InvalidRequestException too, or set assay.drop-in=true."));
    }
  }

  private static Stream<Class<?>> handled(Method method) {
    ExceptionHandler handler =
        AnnotatedElementUtils.findMergedAnnotation(method, ExceptionHandler.class);
    return handler == null
        ? Stream.empty()
        : Stream.concat(Stream.of(handler.value()), Stream.of(method.getParameterTypes()));
  }
}
