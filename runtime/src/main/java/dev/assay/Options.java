package dev.assay;

import java.io.Serializable;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Immutable settings for a parse or a validation. Each {@code with} method returns a changed copy,
 * and those for limits throw {@code IllegalArgumentException} for a value below 1.
 */
public final class Options implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Options DEFAULTS =
      new Options(false, Echo.NUMBERS, null, null, 100, 128, 16 << 20, Long.MAX_VALUE, null, null);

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

  /** The limit on the values in a result. */
  private final long maxValues;

  /** The listener for warnings, or null. */
  @SuppressWarnings("serial") // As serializable as the user's listener.
  private final @Nullable Consumer<Issue> warnings;

  /** What {@code @Context} receives, or null for nothing but the clock. */
  private final @Nullable ContextValues context;

  private Options(
      boolean coercion,
      Echo echo,
      @Nullable Clock clock,
      @Nullable Locale numberLocale,
      int maxIssues,
      int maxDepth,
      long maxBytes,
      long maxValues,
      @Nullable Consumer<Issue> warnings,
      @Nullable ContextValues context) {
    if (maxIssues < 1 || maxDepth < 1 || maxBytes < 1 || maxValues < 1) {
      throw new IllegalArgumentException("a limit must be at least 1");
    }
    this.coercion = coercion;
    this.echo = Objects.requireNonNull(echo);
    this.clock = clock;
    this.numberLocale = numberLocale;
    this.maxIssues = maxIssues;
    this.maxDepth = maxDepth;
    this.maxBytes = maxBytes;
    this.maxValues = maxValues;
    this.warnings = warnings;
    this.context = context;
  }

  /** Returns strict reading, {@link Echo#NUMBERS}, and limits of 100 issues, depth 128, 16 MiB. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Sets whether JSON and trees are coerced, as text sources always are. */
  public Options withCoercion(boolean coercion) {
    return reading(coercion, echo, clock, numberLocale);
  }

  /** Sets how much of the input issues may repeat. */
  public Options withEcho(Echo echo) {
    return reading(coercion, echo, clock, numberLocale);
  }

  /** Sets the time and zone that {@code @Past} and {@code @Future} go by. */
  public Options withClock(Clock clock) {
    Objects.requireNonNull(clock);
    return reading(coercion, echo, clock, numberLocale);
  }

  /** Sets how numbers in text are written, such as {@code 1.234,56} for Germany. */
  public Options withNumberLocale(Locale locale) {
    Objects.requireNonNull(locale);
    return reading(coercion, echo, clock, locale);
  }

  /** Sets how many issues are collected before a {@code limit} issue ends the parse. */
  public Options withMaxIssues(int maxIssues) {
    return limited(maxIssues, maxDepth, maxBytes, maxValues);
  }

  /** Sets how deep objects and arrays may nest. */
  public Options withMaxDepth(int maxDepth) {
    return limited(maxIssues, maxDepth, maxBytes, maxValues);
  }

  /** Sets the size of the largest document, line or streamed item. */
  public Options withMaxBytes(long maxBytes) {
    return limited(maxIssues, maxDepth, maxBytes, maxValues);
  }

  /**
   * Sets how many values the result of a parse may hold, which bounds its memory. Each item of a
   * collection, entry of a map and component that the input gives counts as one, at any depth. By
   * default only {@link #maxBytes} bounds them.
   */
  public Options withMaxValues(long maxValues) {
    return limited(maxIssues, maxDepth, maxBytes, maxValues);
  }

  /**
   * Sets a listener that hears, after a parse has succeeded, of each key that was dropped ({@code
   * unknown_field}), each {@code @Deprecated} component that was given ({@code deprecated}) and
   * each fallback that was taken ({@code fallback}). It hears at most {@link #maxIssues} of them,
   * on the thread that parsed.
   */
  public Options withWarnings(Consumer<Issue> listener) {
    Objects.requireNonNull(listener);
    return calling(listener, context);
  }

  /**
   * Gives a value to the rules that ask for exactly this class with {@code @Context}, in place of
   * any earlier one. For {@code Clock} it is the same as {@link #withClock}.
   */
  public <C> Options withContext(Class<C> type, C value) {
    Objects.requireNonNull(value);
    return type == Clock.class
        ? withClock((Clock) value)
        : calling(warnings, ContextValues.with(context, type, type.cast(value)));
  }

  /**
   * Adds a source, such as a container of beans, that is asked each time a rule needs a class which
   * {@link #withContext} has not given. It returns null for a class that it does not have. Earlier
   * sources are asked first, and none survives serialization.
   */
  public Options withContextLookup(Function<Class<?>, @Nullable Object> lookup) {
    return calling(warnings, ContextValues.with(context, Objects.requireNonNull(lookup)));
  }

  private Options reading(
      boolean coercion, Echo echo, @Nullable Clock clock, @Nullable Locale numberLocale) {
    return new Options(
        coercion,
        echo,
        clock,
        numberLocale,
        maxIssues,
        maxDepth,
        maxBytes,
        maxValues,
        warnings,
        context);
  }

  private Options limited(int maxIssues, int maxDepth, long maxBytes, long maxValues) {
    return new Options(
        coercion,
        echo,
        clock,
        numberLocale,
        maxIssues,
        maxDepth,
        maxBytes,
        maxValues,
        warnings,
        context);
  }

  private Options calling(@Nullable Consumer<Issue> warnings, @Nullable ContextValues context) {
    return new Options(
        coercion,
        echo,
        clock,
        numberLocale,
        maxIssues,
        maxDepth,
        maxBytes,
        maxValues,
        warnings,
        context);
  }

  /**
   * Returns what {@code @Context} receives for a class. For {@code Clock} that is the one that was
   * set, else a lookup's, else the system's.
   *
   * @throws IllegalStateException if there is no value for the class
   */
  public <C> C context(Class<C> type) {
    boolean isClock = type == Clock.class;
    Object value = context == null || (isClock && clock != null) ? null : context.find(type);
    if (value == null && !isClock) {
      throw new IllegalStateException(
          "A rule needs a "
              + type.getName()
              + " as @Context. Give it one with Options.withContext("
              + type.getSimpleName()
              + ".class, value). Options that are passed to a call replace the parser's own");
    }
    return type.cast(value != null ? value : clock());
  }

  /** Returns whether {@link #context} has a value for a class. */
  public boolean hasContext(Class<?> type) {
    return type == Clock.class || (context != null && context.find(type) != null);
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

  /** Returns the limit on the values in a result; {@code Long.MAX_VALUE} unless it is set. */
  public long maxValues() {
    return maxValues;
  }

  /** Returns the listener for warnings, if one is set. */
  public Optional<Consumer<Issue>> warnings() {
    return Optional.ofNullable(warnings);
  }
}
