package dev.assay.testing;

import dev.assay.Issue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes dates, times and durations. */
final class TimeGenerator implements Generator {
  private static final BigDecimal NANO = BigDecimal.valueOf(1, 9);
  private static final List<ZoneOffset> OFFSETS =
      List.of(ZoneOffset.UTC, ZoneOffset.ofHoursMinutes(5, 45), ZoneOffset.ofHours(-8));

  /** Ever greater steps past a bound, in seconds, since a pattern may not show the smaller. */
  private static final List<BigDecimal> STEPS =
      Stream.of("1e-9", "1e-6", "0.001", "1", "60", "3600", "86400").map(BigDecimal::new).toList();

  /**
   * Under a running clock, the past ends and the future begins here, so a seed keeps its values.
   */
  private static final Instant SURELY_PAST = Instant.parse("2024-03-01T00:00:00Z");

  private static final Instant SURELY_FUTURE = Instant.parse("2070-01-01T00:00:00Z");

  private final Constraints constraints;
  private final Clock clock;
  private final Timeline line;
  private final @Nullable DateTimeFormatter formatter;
  private final List<Constraints.Bound> mins = new ArrayList<>();
  private final List<Constraints.Bound> maxes = new ArrayList<>();

  /** Whether the values come round each day or year. */
  private final boolean cyclic;

  private final SteppedRange range;
  private final List<BigDecimal> edges;

  TimeGenerator(Class<?> type, Constraints constraints, Clock clock) {
    this.constraints = constraints;
    this.clock = clock;
    line = Timeline.of(type);
    formatter = formatter(type, constraints.dateFormatter);
    constraints.earliest.forEach(
        bound -> mins.add(new Constraints.Bound(line.position().apply(bound), false)));
    constraints.latest.forEach(
        bound -> maxes.add(new Constraints.Bound(line.position().apply(bound), false)));
    SteppedRange steady =
        range(
            side ->
                isFixed()
                    ? clock
                    : Clock.fixed(
                        side.future()
                            ? max(SURELY_FUTURE, clock.instant())
                            : min(SURELY_PAST, clock.instant()),
                        clock.getZone()),
            BigDecimal.ONE);
    // The time of day, and a narrow range, leave no values that are sure to stay valid.
    cyclic = type == LocalTime.class || type == OffsetTime.class || type == MonthDay.class;
    SteppedRange current =
        steady.hasAtLeast(1) && !cyclic ? steady : range(side -> clock, BigDecimal.ONE);
    range = current.hasAtLeast(1) || !line.hasSeconds() ? current : range(side -> clock, NANO);
    boolean fractions = line.hasSeconds() && constraints.dateFormatter == null;
    BigDecimal fraction = fractions ? range.least().add(NANO).min(range.greatest()) : range.least();
    edges =
        Stream.concat(
                Stream.of(range.least(), range.greatest(), fraction),
                Stream.of(BigDecimal.ZERO, line.mark(2)).filter(range::contains))
            .distinct()
            .toList();
  }

  private static BigDecimal seconds(ChronoUnit unit) {
    return BigDecimal.valueOf(unit.getDuration().toNanos(), 9);
  }

  private static Instant min(Instant a, Instant b) {
    return a.isBefore(b) ? a : b;
  }

  private static Instant max(Instant a, Instant b) {
    return a.isBefore(b) ? b : a;
  }

  private boolean isFixed() {
    return clock.equals(Clock.fixed(clock.instant(), clock.getZone()));
  }

  private SteppedRange range(Function<Constraints.Relative, Clock> present, BigDecimal step) {
    List<Constraints.Bound> lower = new ArrayList<>(mins);
    List<Constraints.Bound> upper = new ArrayList<>(maxes);
    for (Constraints.Relative side : constraints.relatives) {
      (side.future() ? lower : upper)
          .add(new Constraints.Bound(now(present.apply(side)), !side.orPresent()));
    }
    lower.add(new Constraints.Bound(line.mark(0), false));
    upper.add(new Constraints.Bound(line.mark(3), false));
    return new SteppedRange(
        SteppedRange.tightest(lower, 1),
        SteppedRange.tightest(upper, -1),
        step,
        line.mark(1),
        line.mark(2));
  }

  private BigDecimal now(Clock at) {
    return line.position().apply(line.now().apply(at));
  }

  private static @Nullable DateTimeFormatter formatter(
      Class<?> type, @Nullable DateTimeFormatter written) {
    if (written != null) {
      return type == Instant.class ? written.withZone(ZoneOffset.UTC) : written;
    }
    // Unlike toString, these always print the seconds, which RFC 3339 asks for.
    return Map.of(
            LocalTime.class, DateTimeFormatter.ISO_LOCAL_TIME,
            OffsetTime.class, DateTimeFormatter.ISO_OFFSET_TIME,
            LocalDateTime.class, DateTimeFormatter.ISO_LOCAL_DATE_TIME,
            OffsetDateTime.class, DateTimeFormatter.ISO_OFFSET_DATE_TIME,
            ZonedDateTime.class, DateTimeFormatter.ISO_ZONED_DATE_TIME,
            Year.class, DateTimeFormatter.ofPattern("uuuu", Locale.ROOT))
        .get(type);
  }

  @Override
  public Object generate(Draw draw, Node node) {
    int edge = draw.edge(this, edges.size());
    BigDecimal position = edge >= 0 ? edges.get(edge) : range.any(draw);
    if (draw.mode == Draw.Mode.RETRY && !constraints.userRules.isEmpty() && draw.oneIn(2)) {
      position = nearNow(draw);
    }
    return text(position, draw.mode == Draw.Mode.PLAIN ? ZoneOffset.UTC : draw.any(OFFSETS));
  }

  /** A rule of the user's may ask for a time within a second of the present, or within decades. */
  private BigDecimal nearNow(Draw draw) {
    long seconds = (draw.random.nextInt(7) - 3L) << draw.random.nextInt(31);
    Instant base =
        clock
            .instant()
            .truncatedTo(Math.abs(seconds) > 200_000 ? ChronoUnit.DAYS : ChronoUnit.SECONDS);
    return now(Clock.fixed(base.plusSeconds(seconds), clock.getZone()));
  }

  private Object text(BigDecimal position, ZoneOffset offset) {
    return toInput(line.value().apply(position, offset));
  }

  @Override
  public Object toInput(Object given) {
    ChronoUnit unit = constraints.unit;
    if (unit != null
        && (given instanceof Duration
            || given instanceof Instant
            || given instanceof OffsetDateTime)) {
      BigDecimal[] count = line.position().apply(given).divideAndRemainder(seconds(unit));
      // A number in a unit longer than a second may have no last digit, and text always has.
      return count[1].signum() == 0
          ? count[0].toBigInteger()
          : unit.compareTo(ChronoUnit.SECONDS) > 0
              ? given.toString()
              : line.position()
                  .apply(given)
                  .divide(seconds(unit), 9, RoundingMode.UNNECESSARY)
                  .stripTrailingZeros();
    }
    if (!(given instanceof TemporalAccessor time)) {
      return given instanceof Duration ? given.toString() : given;
    }
    try {
      return formatter == null ? time.toString() : formatter.format(time);
    } catch (DateTimeException e) {
      // The pattern cannot print it, so let the parser refuse it.
      return time.toString();
    }
  }

  @Override
  public List<Fault> faults() {
    List<Fault> faults =
        new ArrayList<>(List.of(Fault.wrongType(constraints.unit == null ? 1 : true)));
    faults.add(Fault.of(Issue.INVALID_FORMAT, (valid, draw, attempt) -> valid + "x"));
    // The last usual value is the 29th of February.
    faults.add(
        Fault.of(
            Issue.INVALID_DATE,
            (valid, draw, attempt) ->
                String.valueOf(cyclic ? "--02-29" : text(line.mark(2), ZoneOffset.UTC))
                    .replaceFirst("29", "30")));
    faults.add(
        Fault.of(
            Issue.INVALID_TIME,
            (valid, draw, attempt) ->
                valid.toString().replaceFirst("([0-9]{2}):[0-9]{2}", "$1:60")));
    faults.add(
        Fault.of(
            Issue.MISSING_OFFSET,
            (valid, draw, attempt) -> valid.toString().replaceFirst("Z$", "")));
    if (constraints.unit != null) {
      faults.add(
          Fault.of(
              Issue.TOO_PRECISE,
              (valid, draw, attempt) ->
                  valid instanceof BigInteger count
                      ? new BigDecimal(count).add(BigDecimal.valueOf(1, 20))
                      : valid));
    }
    if (!mins.isEmpty()) {
      faults.add(beyond(Issue.TOO_SMALL, SteppedRange.tightest(mins, 1), -1));
    }
    if (!maxes.isEmpty()) {
      faults.add(beyond(Issue.TOO_BIG, SteppedRange.tightest(maxes, -1), 1));
    }
    constraints.relatives.forEach(side -> faults.add(onOtherSide(side)));
    return faults;
  }

  /**
   * Under a running clock a time beside the present would not stay faulty, so a far one comes
   * first.
   */
  private Fault onOtherSide(Constraints.Relative side) {
    String code = side.future() ? Issue.TOO_SMALL : Issue.TOO_BIG;
    int direction = side.future() ? -1 : 1;
    Fault near = beyond(code, new Constraints.Bound(now(clock), !side.orPresent()), direction);
    if (isFixed()) {
      return near;
    }
    BigDecimal far = now(Clock.fixed(side.future() ? SURELY_PAST : SURELY_FUTURE, ZoneOffset.UTC));
    BigDecimal extreme =
        side.future()
            ? SteppedRange.tightest(withMark(mins, 0), 1).value()
            : SteppedRange.tightest(withMark(maxes, 3), -1).value();
    return Fault.of(
        code,
        (valid, draw, attempt) -> text(attempt == 0 && !cyclic ? far : extreme, ZoneOffset.UTC));
  }

  private List<Constraints.Bound> withMark(List<Constraints.Bound> bounds, int mark) {
    return Stream.concat(bounds.stream(), Stream.of(new Constraints.Bound(line.mark(mark), false)))
        .toList();
  }

  private Fault beyond(String code, Constraints.Bound bound, int direction) {
    return Fault.of(
        code,
        (valid, draw, attempt) -> {
          int index = bound.exclusive() ? attempt - 1 : attempt;
          BigDecimal step =
              index < 0
                  ? BigDecimal.ZERO
                  : line.hasSeconds() ? STEPS.get(index % STEPS.size()) : BigDecimal.ONE;
          return text(
              bound.value().add(step.multiply(BigDecimal.valueOf(direction))), ZoneOffset.UTC);
        });
  }
}
