package dev.assay.springboot;

import dev.assay.InvalidInputException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/** Answers with a problem document, where no {@code @ExceptionHandler} has answered. */
final class ProblemWriter implements HandlerExceptionResolver {
  private final UncaughtIssues uncaught;

  private ProblemWriter(UncaughtIssues uncaught) {
    this.uncaught = uncaught;
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception thrown) {
    // Causes are not searched: issues that a client wrapped are about some other server's answer.
    Exception failure =
        thrown instanceof InvalidInputException input && uncaught.areClientErrors(input.issues())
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
      write(invalid.issues().toProblemJson(status), response);
    } catch (IOException e) {
      LogFactory.getLog(ProblemWriter.class).debug("The client did not wait for its answer", e);
    }
    return new ModelAndView();
  }

  private static void write(String problem, HttpServletResponse response) throws IOException {
    try {
      response.getOutputStream().write(problem.getBytes(StandardCharsets.UTF_8));
    } catch (IllegalStateException writerTaken) {
      // A filter has taken the writer, whose charset is now fixed, and may not be UTF-8.
      StringBuilder ascii = new StringBuilder();
      problem
          .chars()
          .forEach(
              c ->
                  ascii.append(
                      c < 0x80
                          ? Character.toString(c)
                          : "\\u" + HexFormat.of().toHexDigits((char) c)));
      response.getWriter().write(ascii.toString());
    }
  }

  /** Puts the writer after the application's handlers and before Spring's fallbacks. */
  static final class Installer implements WebMvcConfigurer {
    private final UncaughtIssues uncaught;

    Installer(UncaughtIssues uncaught) {
      this.uncaught = uncaught;
    }

    @Override
    public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
      int position = 0;
      for (int i = 0; i < resolvers.size(); i++) {
        position = resolvers.get(i) instanceof ExceptionHandlerExceptionResolver ? i + 1 : position;
      }
      resolvers.add(position, new ProblemWriter(uncaught));
    }
  }
}
