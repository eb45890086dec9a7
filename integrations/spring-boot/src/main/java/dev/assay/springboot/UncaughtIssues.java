package dev.assay.springboot;

import dev.assay.InvalidInputException;
import dev.assay.spi.Origins;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;

/** Decides whose fault the issues are that a controller has thrown. */
final class UncaughtIssues {
  private UncaughtIssues() {}

  /**
   * Issues of JSON that the application parsed itself are the client's only if the request brought
   * a body that nothing has parsed yet. Otherwise the JSON is another service's, or stored.
   */
  static boolean mayBeTheClients(
      InvalidInputException thrown, boolean hasBody, @Nullable Object handler) {
    return !Origins.isJsonText(thrown.issues())
        || (hasBody
            && !(handler instanceof HandlerMethod method
                && Argument.allOf(method).stream().anyMatch(UncaughtIssues::isParsedBody)));
  }

  private static boolean isParsedBody(Argument argument) {
    return Place.of(argument) == Place.BODY && Parseables.isParsedWhole(argument.type());
  }
}
