package dev.assay.fuzz;

import dev.assay.Patch;
import dev.assay.RawJson;
import dev.assay.Result;
import dev.assay.annotations.Alias;
import dev.assay.annotations.ByteSize;
import dev.assay.annotations.Default;
import dev.assay.annotations.DurationUnit;
import dev.assay.annotations.Epoch;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.JsonText;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Max;
import dev.assay.annotations.Name;
import dev.assay.annotations.NullIf;
import dev.assay.annotations.OneOrMany;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Size;
import dev.assay.annotations.Split;
import dev.assay.annotations.Trim;
import dev.assay.annotations.Unique;
import dev.assay.annotations.Unknown;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.UUID;

/** One of every shape, nearly all optional so that many inputs are valid. */
@Parseable
record Rich(
    @Alias("no") @Max(99) int n,
    @Default("false") boolean on,
    @NullIf("-") Optional<@Trim @Size(max = 9) @Matches("[a-z ]*") String> s,
    Optional<Double> d,
    Optional<UUID> id,
    Optional<Instant> at,
    Optional<Colour> colour,
    @Default("[]") @Unique List<BigDecimal> list,
    @Default("[]") Set<List<Long>> set,
    @Default("{}") Map<Integer, Rich> map,
    @Secret @Default("{}") Map<String, Short> pins,
    Patch<Optional<String>> patch,
    Optional<Object> any,
    Optional<Point> point,
    Optional<Pet> pet,
    Optional<Term> term,
    Optional<Open> open,
    Optional<Foreign> foreign,
    Optional<@JsonText Rich> inside,
    Optional<Rich> next,
    Optional<Rich> nextOn,
    @Flatten(prefix = "f_") Part part) {
  enum Colour {
    RED,
    DARK_BLUE
  }

  /** The notations of other people's services. */
  record Foreign(
      Optional<RawJson> raw,
      @Secret Optional<@JsonText Map<String, Short>> hidden,
      Optional<Status> status,
      Optional<Command> command,
      Optional<Figure> figure,
      Optional<@Epoch(ChronoUnit.MILLIS) Instant> at,
      Optional<@DurationUnit(ChronoUnit.SECONDS) Duration> ttl,
      Optional<@ByteSize Long> size,
      @Default(value = "[]", onNull = true) @OneOrMany List<Point> points,
      @Default("[]") @Split(",") SortedSet<Integer> ids,
      @Default("[]") List<Result<Part>> parts) {}

  enum Status {
    ON,
    @Fallback
    OTHER
  }

  @Parseable(wrapped = true)
  sealed interface Command {
    record Stop() implements Command {}

    record Then(Command next) implements Command {}

    @Fallback
    record Other(@Rest Map<String, Object> content) implements Command {}
  }

  @Parseable(discriminator = "v", content = "data", tagType = int.class, defaultTag = "1")
  sealed interface Figure {
    @Name("1")
    record Dot() implements Figure {}

    @Name("2")
    record Group(List<Figure> all) implements Figure {}

    @Fallback
    record Other(String v, @Rest Map<String, Object> content) implements Figure {}
  }

  record Part(Optional<Byte> b, @Default("x") char c) {}

  record Open(boolean on, List<String> tags, @Rest Map<String, Float> rest) {}

  @Parseable(shape = Shape.TUPLE)
  record Point(int x, Optional<Integer> y) {}

  @Parseable(discriminator = "type", unknown = Unknown.REJECT)
  sealed interface Pet {
    record Cat(int lives) implements Pet {}

    record Dog(Optional<Pet> pal) implements Pet {}
  }

  @Parseable(untagged = true)
  sealed interface Term {
    @Parseable(shape = Shape.VALUE)
    record Num(long n) implements Term {}

    @Parseable(shape = Shape.VALUE)
    record Many(List<Integer> all) implements Term {}

    record Add(Term l, Term r) implements Term {}

    record Neg(Term l) implements Term {}
  }
}
