package dev.assay;

import dev.assay.engine.Access;
import java.io.Serializable;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Immutable settings for a parse or a validation. Each {@code with} method returns a changed copy,
 * and those for limits throw {@code IllegalArgumentException} for a value below 1.
 */
public final class Options implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Options DEFAULTS =
      new Options(false, Echo.NUMBERS, null, null, 100, 128, 16 << 20);

  static {
    Access.install(new ApiAccess());
  }

  /** Whether JSON and trees are coerced. */
  private final boolean coercion;

  /** What issues repeat. */
  private final Echo echo;

  /** Null for the system clock, whose time zone is slow to load. */
  @SuppressWarnings("serial") // The JDK's clocks are serializable.
  private final @Nullable Clock clock;

  /** Null for plain numbers. */
  private final @Nullable Locale numberLocale;

  /** The limit on issues. */
  private final int maxIssues;

  /** The limit on nesting. */
  private final int maxDepth;

  /** The limit on size. */
  private final long maxBytes;

  private Options(
      boolean coercion,
      Echo echo,
      @Nullable Clock clock,
      @Nullable Locale numberLocale,
      int maxIssues,
      int maxDepth,
      long maxBytes) {
    if (maxIssues < 1 || maxDepth < 1 || maxBytes < 1) {
      throw new IllegalArgumentException("a limit must be at least 1");
    }
    this.coercion = coercion;
    this.echo = Objects.requireNonNull(echo);
    this.clock = clock;
    this.numberLocale = numberLocale;
    this.maxIssues = maxIssues;
    this.maxDepth = maxDepth;
    this.maxBytes = maxBytes;
  }

  /** Returns strict reading, {@link Echo#NUMBERS}, and limits of 100 issues, depth 128, 16 MiB. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Sets whether JSON and trees are coerced, as text sources always are. */
  public Options withCoercion(boolean coercion) {
    return new Options(coercion, echo, clock, numberLocale, maxIssues, maxDepth, maxBytes);
  }

  /** Sets how much of the input issues may repeat. */
  public Options withEcho(Echo echo) {
    return new Options(coercion, echo, clock, numberLocale, maxIssues, maxDepth, maxBytes);
  }

  /** Sets the time and zone that {@code @Past} and {@code @Future} go by. */
  public Options withClock(Clock clock) {
    Objects.requireNonNull(clock);
    return new Options(coercion, echo, clock, numberLocale, maxIssues, maxDepth, maxBytes);
  }

  /** Sets how numbers in text are written, such as {@code 1.234,56} for Germany. */
  public Options withNumberLocale(Locale locale) {
    Objects.requireNonNull(locale);
    return new Options(coercion, echo, clock, locale, maxIssues, maxDepth, maxBytes);
  }

  /** Sets how many issues are collected before a {@code limit} issue ends the parse. */
  public Options withMaxIssues(int maxIssues) {
    return new Options(coercion, echo, clock, numberLocale, maxIssues, maxDepth, maxBytes);
  }

  /** Sets how deep objects and arrays may nest. */
  public Options withMaxDepth(int maxDepth) {
    return new Options(coercion, echo, clock, numberLocale, maxIssues, maxDepth, maxBytes);
  }

  /** Sets the size of the largest document, line or streamed item. */
  public Options withMaxBytes(long maxBytes) {
    return new Options(coercion, echo, clock, numberLocale, maxIssues, maxDepth, maxBytes);
  }

  /** Returns whether JSON and trees are coerced. */
  public boolean coercion() {
    return coercion;
  }

  /** Returns how much of the input issues may repeat. */
  public Echo echo() {
    return echo;
  }

  /** Returns the clock, by default the system's in its default zone. */
  public Clock clock() {
    return clock == null ? Clock.system(ZoneId.systemDefault()) : clock;
  }

  /** Returns the locale of numbers in text, if one is set. */
  public Optional<Locale> numberLocale() {
    return Optional.ofNullable(numberLocale);
  }

  /** Returns the limit on issues. */
  public int maxIssues() {
    return maxIssues;
  }

  /** Returns the limit on nesting. */
  public int maxDepth() {
    return maxDepth;
  }

  /** Returns the limit on size. */
  public long maxBytes() {
    return maxBytes;
  }
}
