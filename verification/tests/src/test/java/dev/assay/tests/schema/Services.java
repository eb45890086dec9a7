package dev.assay.tests.schema;

import dev.assay.RawJson;
import dev.assay.Result;
import dev.assay.annotations.Alias;
import dev.assay.annotations.ByteSize;
import dev.assay.annotations.Coerce;
import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Default;
import dev.assay.annotations.DurationUnit;
import dev.assay.annotations.Epoch;
import dev.assay.annotations.Example;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.JsonText;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.NullIf;
import dev.assay.annotations.OneOf;
import dev.assay.annotations.OneOrMany;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Phone;
import dev.assay.annotations.Range;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Size;
import dev.assay.annotations.Split;
import dev.assay.annotations.Unknown;
import dev.assay.annotations.Url;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Pattern;

/** The shapes and notations of other services' data. */
final class Services {
  private Services() {}

  @Parseable(naming = Naming.SNAKE_CASE)
  enum Status {
    PAID,
    PAST_DUE,
    @Fallback
    OTHER
  }

  @Parseable(tagType = int.class)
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

  @Parseable
  record Names(
      Status status,
      @Default("10") Priority priority,
      Optional<Switch> on,
      @OneOf("paid") Status settled) {}

  @Parseable(discriminator = "type", unknown = Unknown.REJECT)
  sealed interface Event {
    @Name("paid")
    @Alias("settled")
    record Paid(@Min(1) int cents) implements Event {}

    @Fallback
    record Other(String type, @Rest Map<String, Integer> content) implements Event {}
  }

  @Parseable(discriminator = "type", defaultTag = "card", naming = Naming.SNAKE_CASE)
  sealed interface Method {
    record Cash() implements Method {}

    record Card(@Size(max = 4) String last4) implements Method {}
  }

  @Parseable(discriminator = "ok", tagType = boolean.class)
  sealed interface Reply {
    @Name("true")
    record Done(int id) implements Reply {}

    @Name("false")
    record Failed(String error) implements Reply {}
  }

  @Parseable(
      discriminator = "t",
      content = "c",
      naming = Naming.SNAKE_CASE,
      unknown = Unknown.REJECT)
  sealed interface Figure {
    record Circle(@Min(1) int radius) implements Figure {}

    @Parseable(shape = Shape.VALUE)
    record Group(List<Figure> figures) implements Figure {}

    record Dot() implements Figure {}
  }

  @Parseable(wrapped = true, naming = Naming.SNAKE_CASE)
  sealed interface Step {
    @Alias("go")
    record MoveBy(@Max(9) int by) implements Step {}

    @Parseable(shape = Shape.VALUE)
    record Say(String text) implements Step {}

    record Stop() implements Step {}
  }

  @Parseable(wrapped = true)
  sealed interface Command {
    record Go(int to) implements Command {}

    @Fallback
    @Parseable(shape = Shape.VALUE)
    record Other(RawJson json) implements Command {}
  }

  @Parseable(wrapped = true)
  sealed interface Signal {
    record Go(int to) implements Signal {}

    @Fallback
    record Other() implements Signal {}
  }

  @Parseable(shape = Shape.TUPLE)
  record Position(Optional<String> name, int x, Optional<Integer> z, @Default("7") int m) {}

  @Parseable
  record Lenient(
      @OneOrMany @Default("read") List<@Size(min = 2) String> actions,
      @Default(value = "20", onNull = true) @NullIf("-") int size,
      List<Result<@Min(1) Integer>> results,
      RawJson raw) {}

  @Parseable
  record Notations(
      @Epoch(ChronoUnit.MILLIS) @Range(min = "2000-01-01T00:00:00Z") @Example("1700000000000")
          Instant at,
      @DurationUnit(ChronoUnit.MINUTES) @Default("5") @Range(max = "PT2H") Duration idle,
      @ByteSize @Default("1kB") @Min(0) @Max(1_000_000_000) long body,
      @Split(" ") @Default("a b") @Size(max = 3) List<@Matches("[a-z]+") String> scope,
      @JsonText Event.Paid payload,
      @DatePattern(value = "d MMMM yy", locale = "de", baseYear = 1950) LocalDate born,
      @Coerce @Url String link,
      @Coerce @Phone String phone,
      Pattern pattern,
      Charset charset,
      ZoneOffset offset,
      EnumSet<Priority> priorities,
      SortedMap<Integer, String> sorted) {}
}
