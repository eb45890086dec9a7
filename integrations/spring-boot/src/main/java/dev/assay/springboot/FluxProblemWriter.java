package dev.assay.springboot;

import dev.assay.InvalidInputException;
import dev.assay.Issues;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import reactor.core.publisher.Mono;

/** Answers with a problem document in WebFlux, where no {@code @ExceptionHandler} has answered. */
final class FluxProblemWriter implements WebExceptionHandler, Ordered {
  private final UncaughtIssues uncaught;

  FluxProblemWriter(UncaughtIssues uncaught) {
    this.uncaught = uncaught;
  }

  /** Just before Spring Boot's handler of all errors. */
  @Override
  public int getOrder() {
    return -2;
  }

  /** The application's resolver decides, unless it has merely taken the first language named. */
  static Locale language(ServerWebExchange exchange) {
    HttpHeaders headers = exchange.getRequest().getHeaders();
    Locale resolved = exchange.getLocaleContext().getLocale();
    String accepted =
        Objects.requireNonNullElse(headers.getFirst(HttpHeaders.ACCEPT_LANGUAGE), "")
            .toLowerCase(Locale.ROOT);
    return resolved == null
            || (accepted.contains(resolved.toLanguageTag().toLowerCase(Locale.ROOT))
                && !Languages.hasMessages(resolved))
        ? Languages.best(headers)
        : resolved;
  }

  @Override
  public Mono<Void> handle(ServerWebExchange exchange, Throwable thrown) {
    if (exchange.getResponse().isCommitted()) {
      return Mono.error(thrown);
    }
    if (thrown instanceof InvalidRequestException e) {
      return write(e.issues(), exchange);
    }
    // Causes are not searched: issues that a client wrapped are about some other server's answer.
    return thrown instanceof InvalidInputException e && uncaught.areClientErrors(e.issues())
        ? write(e.issues(), exchange)
        : Mono.error(thrown);
  }

  private static Mono<Void> write(Issues issues, ServerWebExchange exchange) {
    ServerHttpResponse response = exchange.getResponse();
    InvalidRequestException invalid = new InvalidRequestException(issues, language(exchange));
    response.setStatusCode(invalid.getStatusCode());
    response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
    response.getHeaders().add(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE);
    byte[] problem =
        invalid
            .issues()
            .toProblemJson(invalid.getStatusCode().value())
            .getBytes(StandardCharsets.UTF_8);
    return response.writeWith(Mono.just(response.bufferFactory().wrap(problem)));
  }
}
