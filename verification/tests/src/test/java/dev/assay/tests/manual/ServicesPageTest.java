package dev.assay.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.RawJson;
import dev.assay.Result;
import dev.assay.annotations.Default;
import dev.assay.annotations.DurationUnit;
import dev.assay.annotations.Epoch;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.JsonText;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Naming;
import dev.assay.annotations.OneOrMany;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Split;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The examples of the page on reading another service's data, with the input that it shows. */
class ServicesPageTest {
  // docs:begin charge
  @Parseable(naming = Naming.SNAKE_CASE)
  record Charge(
      @Epoch(ChronoUnit.SECONDS) Instant created,
      @DurationUnit(ChronoUnit.SECONDS) Duration expiresIn,
      @Split(" ") Set<String> scope,
      Status status) {

    enum Status {
      PAID,
      @Fallback
      OTHER
    }
  }

  // docs:end charge

  @Test
  void aCharge() {
    String json =
        "{\"created\": 1700000000, \"expires_in\": 3600, \"scope\": \"read write\", \"status\": \"disputed\"}";
    assertThat(Parsers.parse(Charge.class, Input.json(json)).orElseThrow())
        .isEqualTo(
            new Charge(
                Instant.parse("2023-11-14T22:13:20Z"),
                Duration.ofHours(1),
                Set.of("read", "write"),
                Charge.Status.OTHER));
  }

  // docs:begin request
  @Parseable
  record Request(@OneOrMany List<String> action, @JsonText Body body, RawJson context) {
    record Body(@Min(1) int quantity) {}
  }

  // docs:end request

  @Test
  void valuesInsideValues() {
    String json =
        "{\"action\": \"buy\", \"body\": \"{\\\"quantity\\\": %d}\", \"context\": {\"trace\": 1.0}}";
    assertThat(Parsers.parse(Request.class, Input.json(json.formatted(2))).orElseThrow())
        .isEqualTo(
            new Request(List.of("buy"), new Request.Body(2), RawJson.of("{\"trace\": 1.0}")));
    assertThat(Parsers.parse(Request.class, Input.json(json.formatted(0))).issues().pretty())
        .isEqualTo(" * body.quantity must be at least 1, got 0");
  }

  // docs:begin defaults
  record NewId() implements Supplier<UUID> {
    @Override
    public UUID get() {
      return UUID.randomUUID();
    }
  }

  @Parseable
  record Query(
      @Default(from = NewId.class) UUID id, @Default(value = "20", onNull = true) int limit) {}

  // docs:end defaults

  @Test
  void defaults() {
    Query first = Parsers.parse(Query.class, Input.json("{\"limit\": null}")).orElseThrow();
    Query second = Parsers.parse(Query.class, Input.json("{}")).orElseThrow();
    assertThat(first.limit()).isEqualTo(20);
    assertThat(first.id()).isNotEqualTo(second.id());
  }

  // docs:begin batch
  @Parseable
  record Batch(List<Result<Reading>> readings) {
    record Reading(@Max(100) int percent) {}
  }

  // docs:end batch

  @Test
  void aBadItemDoesNotFailItsBatch() {
    String json = "{\"readings\": [{\"percent\": 40}, {\"percent\": 400}]}";
    assertThat(Parsers.parse(Batch.class, Input.json(json)).orElseThrow().readings())
        .extracting(reading -> reading.issues().pretty())
        .containsExactly("", " * percent must be at most 100, got 400");
  }
}
