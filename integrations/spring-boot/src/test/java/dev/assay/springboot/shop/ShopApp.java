package dev.assay.springboot.shop;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.springboot.AssayClientConverter;
import dev.assay.springboot.InvalidRequestException;
import dev.assay.springboot.InvalidResponseException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;

/** A service that asks a warehouse for its stock. It runs on Spring MVC and on WebFlux. */
@SpringBootApplication(proxyBeanMethods = false)
@RestController
public class ShopApp {
  @Parseable
  record Order(@Min(1) int shelf) {}

  @Parseable(encodable = true)
  record Stock(@Min(0) int palletsLeft) {}

  private final HttpClient http = HttpClient.newHttpClient();
  private final String warehouse;
  private final RestClient rest;

  ShopApp(@Value("${warehouse}") String warehouse, ObjectProvider<RestClient.Builder> builder) {
    this.warehouse = warehouse;
    this.rest =
        builder
            .getIfAvailable(ShopApp::ownBuilder)
            .requestFactory(new JdkClientHttpRequestFactory(http))
            .build();
  }

  /** Spring Boot has no builder in a WebFlux application. */
  @SuppressWarnings({"deprecation", "removal"}) // Spring 6 has no other method.
  private static RestClient.Builder ownBuilder() {
    return RestClient.builder().messageConverters(all -> all.add(0, new AssayClientConverter()));
  }

  // docs:begin stock
  @GetMapping("/stock")
  Stock stock(@RequestParam String order) {
    Result<Order> asked = Parser.forType(Order.class).parse(Input.json(order));
    if (!asked.isOk()) {
      throw new InvalidRequestException(asked.issues()); // a 400 with the issues
    }
    String answer = askWarehouse(asked.orElseThrow().shelf());
    return Parser.forType(Stock.class).parse(Input.json(answer)).orElseThrow(); // a 500
  }

  // docs:end stock

  @PostMapping("/by-hand")
  Stock byHand(@RequestBody Order order) {
    return parse(askWarehouse(order.shelf())).orElseThrow();
  }

  @PostMapping("/by-hand-later")
  CompletableFuture<Stock> byHandLater(@RequestBody Order order) {
    return fetch(order.shelf()).thenApply(answer -> parse(answer).orElseThrow());
  }

  @PostMapping("/blamed")
  Stock blamed(@RequestBody Order order) {
    Result<Stock> stock = parse(askWarehouse(order.shelf()));
    if (!stock.isOk()) {
      throw new InvalidResponseException(stock.issues());
    }
    return stock.orElseThrow();
  }

  @PostMapping("/value")
  Stock value(@RequestBody Order order) {
    return rest.get().uri(warehouse + order.shelf()).retrieve().body(Stock.class);
  }

  @PostMapping("/result")
  Stock result(@RequestBody Order order) {
    return resultFor(order).orElseThrow();
  }

  @PostMapping("/copied")
  Stock copied(@RequestBody Order order) {
    return Result.all(List.of(resultFor(order))).orElseThrow().get(0);
  }

  @PostMapping("/echo")
  Stock echo(@RequestBody String json) {
    return parse(json).orElseThrow();
  }

  private Result<Stock> resultFor(Order order) {
    return rest.get()
        .uri(warehouse + order.shelf())
        .retrieve()
        .body(new ParameterizedTypeReference<Result<Stock>>() {});
  }

  private String askWarehouse(int shelf) {
    return fetch(shelf).join();
  }

  private CompletableFuture<String> fetch(int shelf) {
    HttpRequest request = HttpRequest.newBuilder(URI.create(warehouse + shelf)).build();
    return http.sendAsync(request, HttpResponse.BodyHandlers.ofString())
        .thenApply(HttpResponse::body);
  }

  private static Result<Stock> parse(String json) {
    return Parser.forType(Stock.class).parse(Input.json(json));
  }
}
