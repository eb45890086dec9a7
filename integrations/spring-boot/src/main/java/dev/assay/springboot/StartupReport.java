package dev.assay.springboot;

import dev.assay.InvalidInputException;
import dev.assay.jackson.common.Mapper;
import dev.assay.jackson.common.RecordBinding;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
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
import org.springframework.context.ApplicationContext;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;

/** Logs, as the application starts, where Assay and Spring would answer differently. */
final class StartupReport {
  private static final Log LOG = LogFactory.getLog("dev.assay.springboot");

  private static final Set<String> SPRINGS_EXCEPTIONS =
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

  StartupReport(Collection<HandlerMethod> handlers) {
    for (HandlerMethod handler : handlers) {
      for (Argument argument : Argument.allOf(handler)) {
        if (Place.of(argument) != Place.ELSEWHERE && Holders.holds(argument.type())) {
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
  void ofDropIn(DropIn dropIn) {
    arguments.forEach(
        (name, argument) -> {
          DropIn.Plan plan = dropIn.plan(argument);
          Obstacle obstacle = plan.obstacle();
          if (obstacle != null) {
            String outcome =
                plan.mode() == DropIn.Mode.LEFT_TO_SPRING
                    ? " is left to Spring"
                    : " is read by Assay's rules, not by Spring's";
            LOG.warn(
                "The argument "
                    + name
                    + outcome
                    + ", because "
                    + obstacle.reason()
                    + ". To change that, "
                    + obstacle.cure()
                    + ".");
          }
        });
    Stream<Argument> own =
        arguments.values().stream()
            .filter(argument -> dropIn.plan(argument).mode() == DropIn.Mode.ASSAYS_RULES);
    dropIn.json().ifPresent(mapper -> warnOfSettings(own, mapper, "."));
  }

  /** Warns of the handlers and the mapper's settings that do not apply to parseable arguments. */
  void ofBypasses(ApplicationContext context, Optional<Mapper> json) {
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
        .filter(argument -> Place.of(argument) == Place.BODY || Place.of(argument) == Place.PART)
        .flatMap(argument -> Holders.parseablesIn(argument.type()).stream())
        .distinct()
        .forEach(
            type ->
                bypassedSetting(type, mapper)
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
          .filter(SPRINGS_EXCEPTIONS::contains)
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

  private static Optional<String> bypassedSetting(Class<?> type, Mapper mapper) {
    Descriptor record;
    try {
      record = Descriptors.of(ResolvableType.forClass(type));
    } catch (IllegalArgumentException unprocessed) {
      return Optional.empty(); // Its first request explains that the processor did not run.
    }
    if (record.kind() != Descriptor.Kind.OBJECT) {
      return Optional.empty();
    }
    RecordBinding binding = mapper.binding(type);
    if (binding == null) {
      return mapper.parsesThroughAssay()
          ? Optional.empty()
          : Optional.of("has a deserializer of its own for it. Use @Transform");
    }
    RecordComponent[] components = type.getRecordComponents();
    for (int i = 0; i < components.length; i++) {
      Member member = Descriptors.member(record, components[i]);
      String key = binding.keyOf(i);
      // Where the mapper goes by Java's name, any difference is one that the record asks for.
      if (member != null
          && member.isKeyed()
          && key != null
          && !key.equals(components[i].getName())
          && !member.keys().contains(key)) {
        return Optional.of(
            "has the key '"
                + key
                + "' where Assay has '"
                + member.key()
                + "'. Set @Parseable(naming)");
      }
    }
    return !record.rejectsUnknown() && binding.refusesUnknown("?")
        ? Optional.of("refuses unknown keys. Set @Parseable(unknown = Unknown.REJECT)")
        : Optional.empty();
  }
}
