package dev.assay.springboot;

import dev.assay.InvalidInputException;
import dev.assay.spi.Origins;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/** Answers with a problem document, where no {@code @ExceptionHandler} has answered. */
final class ProblemWriter implements HandlerExceptionResolver {
  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception thrown) {
    // Causes are not searched: issues that a client wrapped are about some other server's answer.
    Exception failure =
        thrown instanceof InvalidInputException input && mayBeTheClients(input, request, handler)
            ? new InvalidRequestException(input.issues())
            : thrown;
    if (!(failure instanceof InvalidRequestException invalid) || response.isCommitted()) {
      return null;
    }
    int status = invalid.getStatusCode().value();
    response.setStatus(status);
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE);
    try {
      response
          .getOutputStream()
          .write(invalid.issues().toProblemJson(status).getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      LogFactory.getLog(ProblemWriter.class).debug("The client did not wait for its answer", e);
    }
    return new ModelAndView();
  }

  /**
   * Issues of JSON that the application parsed itself are the client's only if the request brought
   * a body that nothing has parsed yet. Otherwise the JSON is another service's, or stored.
   */
  private static boolean mayBeTheClients(
      InvalidInputException thrown, HttpServletRequest request, @Nullable Object handler) {
    if (!Origins.isJsonText(thrown.issues())) {
      return true;
    }
    boolean hasBody = request.getContentLengthLong() > 0 || request.getContentType() != null;
    return hasBody
        && !(handler instanceof HandlerMethod method
            && Stream.of(method.getMethodParameters()).anyMatch(ProblemWriter::isParsedBody));
  }

  private static boolean isParsedBody(MethodParameter parameter) {
    Argument argument = Argument.of(parameter);
    return (argument.isEntity() || parameter.hasParameterAnnotation(RequestBody.class))
        && Parseables.isParsedWhole(argument.type());
  }

  /** Puts the writer after the application's handlers and before Spring's fallbacks. */
  static final class Installer implements WebMvcConfigurer {
    @Override
    public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
      int position = 0;
      for (int i = 0; i < resolvers.size(); i++) {
        position = resolvers.get(i) instanceof ExceptionHandlerExceptionResolver ? i + 1 : position;
      }
      resolvers.add(position, new ProblemWriter());
    }
  }
}
