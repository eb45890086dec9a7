package dev.assay.springboot;

import dev.assay.InvalidInputException;
import dev.assay.RawJson;
import dev.assay.spi.Introspection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.method.HandlerMethod;

/** Decides whose fault the issues are that a controller has thrown. */
final class UncaughtIssues {
  private UncaughtIssues() {}

  /**
   * Issues of JSON that the application parsed itself cannot be the client's if the method was
   * given nothing that could hold that JSON. It is then another service's, or stored.
   */
  static boolean mayBeTheClients(
      InvalidInputException thrown, boolean hasBody, @Nullable Object handler) {
    if (Introspection.parsedJson(thrown.issues()) == null
        || !(handler instanceof HandlerMethod method)) {
      return true;
    }
    List<Argument> arguments = Argument.allOf(method);
    return arguments.stream().anyMatch(UncaughtIssues::mayHoldJson)
        || (hasBody && arguments.stream().noneMatch(argument -> isParsed(argument.type())));
  }

  private static boolean mayHoldJson(Argument argument) {
    Class<?> type = argument.type().toClass();
    boolean simple =
        BeanUtils.isSimpleValueType(type) && !CharSequence.class.isAssignableFrom(type);
    return !simple
        && !argument.parameter().hasParameterAnnotation(PathVariable.class)
        && !isParsed(argument.type());
  }

  private static boolean isParsed(ResolvableType type) {
    return Parseables.isParsedWhole(type)
        && Holders.parseablesIn(type).stream()
            .flatMap(part -> Holders.fields(part).stream())
            .noneMatch(
                field -> field.getGenericType().getTypeName().contains(RawJson.class.getName()));
  }
}
