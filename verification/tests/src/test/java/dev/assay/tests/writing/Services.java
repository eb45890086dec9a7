package dev.assay.tests.writing;

import dev.assay.RawJson;
import dev.assay.annotations.Alias;
import dev.assay.annotations.ByteSize;
import dev.assay.annotations.Coerce;
import dev.assay.annotations.Default;
import dev.assay.annotations.DurationUnit;
import dev.assay.annotations.Epoch;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.JsonText;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.OneOrMany;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Split;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The shapes that other people's services use. The records inside take these settings. */
@Parseable(encodable = true)
record Services() {
  record Units(
      @Epoch(ChronoUnit.SECONDS) Instant seconds,
      @Epoch(ChronoUnit.MILLIS) Instant millis,
      @DurationUnit(ChronoUnit.MINUTES) Duration minutes,
      @ByteSize long size) {}

  record Lists(
      @Split(" ") Set<String> scope,
      @Split("77") List<@Nullable Integer> numbers,
      @Coerce Optional<@Split(",") List<Priority>> maybe,
      @Split(",") List<Number> untyped,
      @OneOrMany List<String> many,
      @Split(",") List<@Secret String> keys) {}

  record Embedded(
      @JsonText Model.Untyped untyped,
      Optional<@JsonText List<@JsonText String>> twice,
      @JsonText @Nullable Integer number,
      @JsonText Model.Login login) {}

  record Sorted(
      EnumSet<Model.Day> days,
      EnumMap<Model.Day, Integer> byDay,
      SortedSet<Long> numbers,
      SortedMap<String, Integer> byName) {}

  record More(
      Pattern pattern,
      Charset charset,
      ZoneOffset offset,
      @Default(value = "20", onNull = true) int size) {}

  record Named(Priority priority, Map<Priority, Switch> switches, Status status) {}

  record Tagged(Event event, Figure figure, List<Step> steps, Answer answer, Position position) {}

  @Parseable(encodable = true, shape = Shape.TUPLE)
  record Position(double x, Optional<Double> y, @Nullable String label) {}

  @Parseable(encodable = true, tagType = int.class)
  enum Priority {
    @Name("10")
    LOW,
    @Name("-20")
    @Alias("20")
    HIGH
  }

  @Parseable(tagType = boolean.class)
  enum Switch {
    @Name("true")
    ON,
    @Name("false")
    OFF
  }

  enum Status {
    PAID,
    @Fallback
    OTHER
  }

  @Parseable(encodable = true, discriminator = "type", defaultTag = "paid")
  sealed interface Event {
    @Name("paid")
    @Alias("settled")
    record Paid(int cents) implements Event {}

    @Fallback
    record Other(@Rest Map<String, Object> content, String type) implements Event {}
  }

  @Parseable(encodable = true, discriminator = "t", content = "c", naming = Naming.SNAKE_CASE)
  sealed interface Figure {
    record Circle(int radius, Optional<String> t) implements Figure {}

    @Parseable(encodable = true, shape = Shape.VALUE)
    record Label(String text) implements Figure {}

    record Dot() implements Figure {}

    @Fallback
    record Other(String t, Optional<RawJson> c) implements Figure {}
  }

  @Parseable(encodable = true, wrapped = true, naming = Naming.SNAKE_CASE)
  sealed interface Step {
    record Move(int by) implements Step {}

    record Stop() implements Step {}

    @Fallback
    record Unknown() implements Step {}
  }

  @Parseable(encodable = true, discriminator = "code", tagType = int.class)
  sealed interface Answer {
    @Name("0")
    record Done(int id) implements Answer {}

    @Fallback
    record Failed(Optional<String> error) implements Answer {}
  }
}
