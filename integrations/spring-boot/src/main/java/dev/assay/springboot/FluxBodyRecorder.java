package dev.assay.springboot;

import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Keeps the body that WebFlux has read, for {@link UncaughtIssues}. A reader is given only the
 * request, whose attributes cannot be set once a filter has replaced it. So the exchange travels in
 * Reactor's context.
 */
final class FluxBodyRecorder implements WebFilter {
  static <T> Mono<T> record(Mono<T> body) {
    return Mono.deferContextual(
        context ->
            context
                .<ServerWebExchange>getOrEmpty(FluxBodyRecorder.class)
                .map(
                    exchange ->
                        body.doOnNext(
                            read -> exchange.getAttributes().put(RequestContent.BODY, read)))
                .orElse(body));
  }

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    return chain
        .filter(exchange)
        .contextWrite(context -> context.put(FluxBodyRecorder.class, exchange));
  }
}
