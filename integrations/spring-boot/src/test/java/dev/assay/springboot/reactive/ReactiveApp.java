package dev.assay.springboot.reactive;

import dev.assay.Result;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Min;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Size;
import dev.assay.annotations.Trim;
import dev.assay.annotations.Unique;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A WebFlux service. Reactor makes any blocking call on its threads fail. */
@SpringBootApplication(proxyBeanMethods = false)
@RestController
public class ReactiveApp {
  @Parseable(naming = Naming.SNAKE_CASE)
  record Item(@Trim @Size(min = 2) String itemName, @Min(1) int count) {}

  @Parseable(shape = Shape.VALUE)
  record Sku(@Matches("[A-Z]{3}") String value) {}

  @Parseable
  record Upload(String title, FilePart file) {}

  record Envelope(Item first) {}

  @Parseable(nullable = true)
  record Existing(@NotBlank String fullName, List<Integer> ids, String builder) {
    Existing {
      builder =
          StackWalker.getInstance()
              .walk(frames -> frames.skip(1).findFirst())
              .orElseThrow()
              .getMethodName();
    }
  }

  @Bean
  RouterFunction<ServerResponse> functions() {
    return RouterFunctions.route()
        .POST(
            "/function",
            request ->
                request
                    .bodyToMono(Item.class)
                    .flatMap(item -> ServerResponse.ok().bodyValue(item.toString())))
        .build();
  }

  @PostMapping("/item")
  String item(@RequestBody Item item) {
    return item.toString();
  }

  @PostMapping("/mono")
  Mono<String> mono(@RequestBody Mono<Item> item) {
    return item.map(Item::toString);
  }

  @PostMapping("/flux")
  Mono<String> flux(@RequestBody(required = false) Flux<Item> items) {
    return items.collectList().map(List::toString);
  }

  @PostMapping("/until-fault")
  Mono<Long> untilFault(@RequestBody Flux<Item> items) {
    return items.onErrorComplete().count();
  }

  @PostMapping("/results")
  Mono<String> results(@RequestBody Flux<Result<Item>> items) {
    return items.map(item -> item.issues().summary().keySet()).collectList().map(List::toString);
  }

  @PostMapping("/result")
  String result(@RequestBody Result<Item> item) {
    return item.fold(Item::toString, issues -> issues.summary().toString());
  }

  @PostMapping("/optional")
  String optional(@RequestBody(required = false) Item item) {
    return String.valueOf(item);
  }

  @PostMapping("/envelope")
  String envelope(@RequestBody Envelope envelope) {
    return envelope.toString();
  }

  @RequestMapping("/query")
  String query(@ModelAttribute Item item) {
    return item.toString();
  }

  @GetMapping("/shops/{shop}")
  String optionalQuery(Optional<Item> item) {
    return item.toString();
  }

  @PostMapping("/all/{sku}")
  String all(
      @PathVariable Sku sku, @RequestBody Item item, @RequestHeader("Other") Optional<Sku> other) {
    return sku + " " + item + " " + other;
  }

  @PostMapping("/upload")
  String upload(Upload upload) {
    return upload.title() + " " + upload.file().filename();
  }

  @PostMapping("/existing")
  String existing(@Valid @RequestBody Existing existing) {
    return existing.toString();
  }

  @Parseable(nullable = true)
  record Tagged(@Unique Set<String> tags) {}

  @PostMapping("/tagged")
  String tagged(@Valid @RequestBody Tagged tagged) {
    return tagged.toString();
  }

  @GetMapping("/existing")
  String existingQuery(@Valid Existing existing) {
    return existing(existing);
  }

  @ExceptionHandler
  ResponseEntity<String> invalid(WebExchangeBindException e) {
    return ResponseEntity.status(422)
        .body(
            e.getFieldErrors().stream()
                .map(error -> error.getField() + " " + error.getCode())
                .toList()
                .toString());
  }

  /** Starts the service, and returns its port and the means to stop it. */
  public static Map.Entry<String, AutoCloseable> start(String... arguments) {
    ConfigurableApplicationContext context = SpringApplication.run(ReactiveApp.class, arguments);
    return Map.entry(context.getEnvironment().getProperty("local.server.port"), context);
  }
}
