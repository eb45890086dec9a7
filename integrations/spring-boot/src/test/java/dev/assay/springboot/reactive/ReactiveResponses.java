package dev.assay.springboot.reactive;

import dev.assay.annotations.Min;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reactivestreams.Publisher;
import org.springframework.context.annotation.Bean;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.Encoder;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpOutputMessage;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.EncoderHttpMessageWriter;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/responses")
class ReactiveResponses {
  @Parseable(encodable = true, naming = Naming.SNAKE_CASE)
  record Account(@Min(1) int seatCount, @Secret Optional<String> apiKey) {}

  record Page(List<Account> accounts) {}

  private static final Account ACCOUNT = new Account(2, Optional.of("hush"));

  @GetMapping("/plain")
  Account plain() {
    return ACCOUNT;
  }

  @GetMapping("/mono")
  Mono<Account> mono() {
    return Mono.just(ACCOUNT);
  }

  @GetMapping("/flux")
  Flux<Account> flux() {
    return Flux.just(ACCOUNT);
  }

  @GetMapping("/entity")
  Mono<ResponseEntity<List<Account>>> entity() {
    return Mono.just(ResponseEntity.ok(List.of(ACCOUNT)));
  }

  @GetMapping("/page")
  Page page() {
    return new Page(List.of(ACCOUNT));
  }

  @GetMapping("/events")
  Flux<ServerSentEvent<Account>> events() {
    return Flux.just(ServerSentEvent.builder(ACCOUNT).build());
  }

  @GetMapping("/thrown")
  void thrown() {
    throw new UnsupportedOperationException();
  }

  @ExceptionHandler
  Page handle(UnsupportedOperationException e) {
    return page();
  }

  /** Replaces every request, as filters for tracing or authentication do. */
  @Bean
  static WebFilter tracing() {
    return (exchange, chain) ->
        chain.filter(exchange.mutate().request(request -> request.header("Trace", "a")).build());
  }

  static final class SigningWriter extends EncoderHttpMessageWriter<Object> {
    @SuppressWarnings("unchecked") // Jackson's encoder writes any object.
    SigningWriter(Encoder<?> jackson) {
      super((Encoder<Object>) jackson);
    }

    @Override
    public boolean canWrite(ResolvableType type, MediaType mediaType) {
      return type.toClass() == Signed.class;
    }

    @Override
    public Mono<Void> write(
        Publisher<?> values,
        ResolvableType type,
        MediaType mediaType,
        ReactiveHttpOutputMessage message,
        Map<String, Object> hints) {
      message.getHeaders().add("Signature", "signed");
      return super.write(values, type, mediaType, message, hints);
    }
  }

  record Signed(Account account) {}

  @Bean
  static WebFluxConfigurer signing() {
    return new WebFluxConfigurer() {
      @Override
      public void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
        codecs.getWriters().stream()
            .filter(
                writer ->
                    writer.canWrite(
                        ResolvableType.forClass(Signed.class), MediaType.APPLICATION_JSON))
            .findFirst()
            .map(writer -> new SigningWriter(((EncoderHttpMessageWriter<?>) writer).getEncoder()))
            .ifPresent(codecs.customCodecs()::register);
      }
    };
  }

  @GetMapping("/signed")
  Signed signed() {
    return new Signed(ACCOUNT);
  }

  @Bean
  static RouterFunction<ServerResponse> responseFunctions() {
    return RouterFunctions.route()
        .GET(
            "/responses/function",
            request -> ServerResponse.ok().bodyValue(Map.of("data", ACCOUNT)))
        .build();
  }
}
