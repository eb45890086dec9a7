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

  private final Facts facts;
  private final Clock clock;
  private final Timeline line;
  private final @Nullable DateTimeFormatter formatter;
  private final List<Facts.Bound> mins = new ArrayList<>();
  private final List<Facts.Bound> maxes = new ArrayList<>();
  private final Grid grid;
  private final List<BigDecimal> edges;

  TimeGenerator(Class<?> type, Facts facts, Clock clock) {
    this.facts = facts;
    this.clock = clock;
    line = Timeline.of(type);
    formatter = formatter(type, facts.dateFormatter);
    facts.earliest.forEach(bound -> mins.add(new Facts.Bound(line.position().apply(bound), false)));
    facts.latest.forEach(bound -> maxes.add(new Facts.Bound(line.position().apply(bound), false)));
    Grid steady =
        grid(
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
    boolean cyclic = type == LocalTime.class || type == OffsetTime.class || type == MonthDay.class;
    Grid current = steady.hasAtLeast(1) && !cyclic ? steady : grid(side -> clock, BigDecimal.ONE);
    grid = current.hasAtLeast(1) || !line.hasSeconds() ? current : grid(side -> clock, NANO);
    boolean fractions = line.hasSeconds() && facts.dateFormatter == null;
    BigDecimal fraction = fractions ? grid.least().add(NANO).min(grid.greatest()) : grid.least();
    edges =
        Stream.concat(
                Stream.of(grid.least(), grid.greatest(), fraction),
                Stream.of(BigDecimal.ZERO, line.mark(2)).filter(grid::contains))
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

  private Grid grid(Function<Facts.Relative, Clock> present, BigDecimal step) {
    List<Facts.Bound> lower = new ArrayList<>(mins);
    List<Facts.Bound> upper = new ArrayList<>(maxes);
    for (Facts.Relative side : facts.relatives) {
      (side.future() ? lower : upper)
          .add(new Facts.Bound(now(present.apply(side)), !side.orPresent()));
    }
    lower.add(new Facts.Bound(line.mark(0), false));
    upper.add(new Facts.Bound(line.mark(3), false));
    return new Grid(
        Grid.tightest(lower, 1), Grid.tightest(upper, -1), step, line.mark(1), line.mark(2));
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
    BigDecimal position = edge >= 0 ? edges.get(edge) : grid.any(draw);
    if (draw.mode == Draw.Mode.RETRY && !facts.userRules.isEmpty() && draw.oneIn(3)) {
      // A rule of the user's may ask for a time near the present, which moves by the day here.
      Duration distance =
          Duration.ofHours(draw.random.nextInt(48) - 24L)
              .multipliedBy(1L << draw.random.nextInt(6));
      position =
          now(
              Clock.fixed(
                  clock.instant().truncatedTo(ChronoUnit.DAYS).plus(distance), clock.getZone()));
    }
    return text(position, draw.mode == Draw.Mode.PLAIN ? ZoneOffset.UTC : draw.any(OFFSETS));
  }

  private Object text(BigDecimal position, ZoneOffset offset) {
    return spell(line.value().apply(position, offset));
  }

  @Override
  public Object spell(Object given) {
    ChronoUnit unit = facts.unit;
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
    List<Fault> faults = new ArrayList<>(List.of(Fault.wrongType(facts.unit == null ? 1 : true)));
    faults.add(Fault.of(Issue.INVALID_FORMAT, (valid, draw, attempt) -> valid + "x"));
    faults.add(
        Fault.of(
            Issue.INVALID_DATE,
            (valid, draw, attempt) ->
                valid.toString().replaceFirst("^([0-9]{4}|-)-[0-9]{2}-[0-9]{2}", "$1-02-30")));
    faults.add(
        Fault.of(
            Issue.INVALID_TIME,
            (valid, draw, attempt) ->
                valid.toString().replaceFirst("([0-9]{2}):[0-9]{2}", "$1:60")));
    faults.add(
        Fault.of(
            Issue.MISSING_OFFSET,
            (valid, draw, attempt) -> valid.toString().replaceFirst("Z$", "")));
    if (facts.unit != null) {
      faults.add(
          Fault.of(
              Issue.TOO_PRECISE,
              (valid, draw, attempt) ->
                  valid instanceof BigInteger count
                      ? new BigDecimal(count).add(BigDecimal.valueOf(1, 20))
                      : valid));
    }
    if (!mins.isEmpty()) {
      faults.add(beyond(Issue.TOO_SMALL, Grid.tightest(mins, 1), -1));
    }
    if (!maxes.isEmpty()) {
      faults.add(beyond(Issue.TOO_BIG, Grid.tightest(maxes, -1), 1));
    }
    for (Facts.Relative side : facts.relatives) {
      // A running clock would catch up with a time just ahead of it, and no two runs would agree.
      Instant today = clock.instant().truncatedTo(ChronoUnit.DAYS);
      Clock at =
          isFixed()
              ? clock
              : Clock.fixed(
                  side.future() ? today : today.plus(Duration.ofDays(2)), clock.getZone());
      Facts.Bound bound =
          new Facts.Bound(now(isFixed() || line.hasSeconds() ? at : clock), !side.orPresent());
      faults.add(
          side.future() ? beyond(Issue.TOO_SMALL, bound, -1) : beyond(Issue.TOO_BIG, bound, 1));
    }
    return faults;
  }

  private Fault beyond(String code, Facts.Bound bound, int direction) {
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
