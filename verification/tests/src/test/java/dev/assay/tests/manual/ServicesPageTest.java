package dev.assay.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.RawJson;
import dev.assay.Result;
import dev.assay.annotations.Default;
import dev.assay.annotations.DurationUnit;
import dev.assay.annotations.Epoch;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.JsonText;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.OneOrMany;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Split;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The examples of the page on reading another service's data. */
class ServicesPageTest {
  private static final ManualPage PAGE = ManualPage.at("docs/guides/services.md");

  // docs:begin charge
  @Parseable(naming = Naming.SNAKE_CASE)
  record Charge(
      @Epoch(ChronoUnit.SECONDS) Instant created,
      @DurationUnit(ChronoUnit.SECONDS) Duration expiresIn,
      @Split(" ") Set<String> scope) {}

  // docs:end charge

  // docs:begin event
  @Parseable(discriminator = "type", encodable = true)
  sealed interface Event {
    @Name("charge.paid")
    record Paid(@Min(1) long cents) implements Event {}

    @Fallback
    record Other(String type, @Rest Map<String, Object> content) implements Event {}
  }

  // docs:end event

  // docs:begin request
  @Parseable
  record Request(@OneOrMany List<String> action, @JsonText Body body, RawJson context) {
    record Body(@Min(1) int quantity) {}
  }

  // docs:end request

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

  // docs:begin batch
  @Parseable
  record Batch(List<Result<Reading>> readings) {
    record Reading(@Max(100) int percent) {}
  }

  // docs:end batch

  @Test
  void aListenerHearsOfWhatIsNew() {
    List<Issue> drift = new ArrayList<>();
    // docs:begin warnings
    Parser<Event> events =
        Parsers.of(Event.class).with(Options.defaults().withWarnings(drift::add));
    Result<Event> paid =
        events.parse(Input.json("{\"type\": \"charge.paid\", \"cents\": 5, \"fee\": 1}"));
    Result<Event> other = events.parse(Input.json("{\"type\": \"charge.disputed\"}"));
    // docs:end warnings
    assertThat(paid.orElseThrow()).isEqualTo(new Event.Paid(5));
    assertThat(Parsers.toJson(other.orElseThrow())).isEqualTo("{\"type\":\"charge.disputed\"}");
    PAGE.shows("drift", Issues.of(drift).pretty());
  }

  @Test
  void defaults() {
    Query first = Parsers.parse(Query.class, Input.json("{\"limit\": null}")).orElseThrow();
    Query second = Parsers.parse(Query.class, Input.json("{}")).orElseThrow();
    assertThat(first.limit()).isEqualTo(20);
    assertThat(first.id()).isNotEqualTo(second.id());
  }
}
