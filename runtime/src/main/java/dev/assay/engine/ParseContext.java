package dev.assay.engine;

import dev.assay.Echo;
import dev.assay.InvalidInputException;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.report.Escapes;
import dev.assay.report.Message;
import dev.assay.scalar.Decimals;
import dev.assay.spi.Collector;
import dev.assay.spi.Keys;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The state of one parse or validation: its options, its issues, and what is left of its limits.
 * Issues repeat only as much of the input as the options and {@code @Secret} allow.
 */
public final class ParseContext extends IssueCollector implements Collector {
  /** Null unless the options have a listener. */
  public final @Nullable Warnings warnings;

  /** The number of enclosing entries of maps whose key is secret. */
  public int secretKeys;

  /**
   * Counts the values that were accepted in a form that 0.1.0 refused. An untagged union prefers a
   * member that needs no such form, so that it chooses the same member as 0.1.0 did.
   */
  public int newerForms;

  private long maxValues;
  private long values;
  private long expandedDigits;

  /** The number of enclosing {@code @Secret} values. */
  private int secrecy;

  private int secretsSeen;

  /** The last list whose indexes in the input were not 0, 1, 2 and so on, with those indexes. */
  private Map.@Nullable Entry<List<?>, InputIndexes> renumbered;

  public ParseContext(Options options) {
    super(options);
    maxValues = options.maxValues();
    warnings = options.warnings().isPresent() ? new Warnings(this) : null;
  }

  /** Returns the context behind a collector, which has no other implementation. */
  public static ParseContext of(Collector issues) {
    return (ParseContext) issues;
  }

  @Override
  public void report(String code, String key, @Nullable Object actual, Object... params) {
    add(new PendingIssue(echo(Message.builtIn(code, key, params), actual)));
  }

  /** Returns whether an issue may repeat a number from the input. */
  public boolean repeatsNumbers() {
    return secrecy == 0 && options.echo() != Echo.NONE;
  }

  private Message echo(Message message, @Nullable Object actual) {
    Echo echo = secrecy > 0 ? Echo.NONE : options.echo();
    if (actual instanceof Number && echo != Echo.NONE) {
      return message.withActual(actual);
    }
    return echo == Echo.ALL && actual != null && isScalar(actual)
        ? message.withActual(Escapes.echo(actual.toString()))
        : message;
  }

  /** Only scalars are quoted in issues, because containers and records may hold secrets. */
  private static boolean isScalar(Object value) {
    return !(value instanceof Iterable && !(value instanceof Path))
        && !(value instanceof Map || value instanceof Record || value instanceof Optional)
        && !value.getClass().isArray();
  }

  /** Warns of the current value, if the options have a listener. */
  public void warn(String code, String messageKey, @Nullable Object actual) {
    warn(Message.builtIn(code, messageKey), actual);
  }

  public void warn(Message message, @Nullable Object actual) {
    if (warnings != null && !warnings.isFull()) {
      warnings.add(echo(message, actual), source);
    }
  }

  /** Passes the warnings to the listener, unless the parse has failed. */
  public void deliverWarnings() {
    if (warnings != null && count() == 0) {
      warnings.deliver();
    }
  }

  @Override
  @SuppressWarnings("NullAway") // Without issues there is a value.
  public <T> @Nullable Result<T> hold(int mark, @Nullable T value) {
    if (count() == mark) {
      return new Result.Ok<>(value);
    }
    if (isStopped()) {
      return null;
    }
    List<Issue> issues = new ArrayList<>();
    for (PendingIssue issue : retract(mark)) {
      issue.masked |= secretKeys > 0;
      issues.add(issue.toIssue(new Object[0], null));
    }
    countHeld(issues.size());
    if (warnings != null) {
      warnings.retractCurrent();
    }
    return Result.err(issues);
  }

  /** Adds advice, given by its key among the built-in messages, to the issue just reported. */
  public void hint(String key) {
    for (PendingIssue issue : since(count() - 1)) {
      issue.message = issue.message.withHint(key);
    }
  }

  /** Counts values that the result will hold, and stops the work if there are too many. */
  public void countValues(long more) {
    values += more;
    if (values > maxValues) {
      limit("limit.values", "limit", "values", "max", maxValues);
    }
  }

  public long valuesLeft() {
    return maxValues - values;
  }

  /** Lowers the limit on values, for a source in which a few bytes can create many of them. */
  public void limitValues(long max) {
    maxValues = Math.min(maxValues, max);
  }

  /** Counts the zeros that an exponent stands for, since {@code 1e999} takes 5 bytes to write. */
  public void countExpandedDigits(int digits) {
    expandedDigits += digits;
    if (expandedDigits > Math.max(options.maxBytes(), 1 << 20)) {
      tooLarge();
    }
  }

  public void tooLarge() {
    limit("limit.bytes", "limit", "bytes", "max", options.maxBytes());
  }

  public void tooManyDigits() {
    limit("limit.number", "limit", "number", "max", 1000);
  }

  @Override
  public void atKey(@Nullable Object key) {
    atKey(key, false);
  }

  /** Places the new issues under a key from the input, or under a mask if that is secret. */
  public void atKey(@Nullable Object key, boolean secret) {
    if (count() > 0) {
      boolean masked = secret || secrecy > 0;
      place(masked ? Escapes.WITHHELD : String.valueOf(key), masked);
    }
  }

  /** Remembers the indexes that a form gave the items of a list, for {@link #atItem}. */
  public void renumber(List<?> list, InputIndexes inputIndexes) {
    renumbered = Map.entry(list, inputIndexes);
  }

  /** Places the new issues at an item of the list that was just read, by its index in the input. */
  @SuppressWarnings("ReferenceEquality") // An equal list may have had other indexes.
  public void atItem(Object list, int index) {
    boolean known = renumbered != null && renumbered.getKey() == list;
    place(known ? Objects.requireNonNull(renumbered).getValue().get(index) : index, false);
  }

  @Override
  public boolean require(@Nullable Object value) {
    if (value == null) {
      report(Issue.REQUIRED, "required", null);
    }
    return value != null;
  }

  @Override
  public boolean requireNumber(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      return requireNumber(((Number) value).doubleValue());
    }
    if ((value instanceof BigDecimal decimal && Decimals.exceedsLimits(decimal))
        || (value instanceof BigInteger whole && Decimals.exceedsLimits(new BigDecimal(whole)))) {
      tooManyDigits();
      return false;
    }
    return require(value);
  }

  @Override
  public boolean requireNumber(double value) {
    if (!Double.isFinite(value)) {
      report(Issue.INVALID_FORMAT, "format.finite", null, "format", "finite");
      return false;
    }
    return true;
  }

  @Override
  public void refuse(String code, String message, @Nullable Object value) {
    add(new PendingIssue(echo(withTemplate(Message.builtIn(code, "custom"), message), value)));
  }

  @Override
  public void refuse(String code, String message, Keys keys, String component) {
    String text = message.isEmpty() ? ((KeyTable) keys).messageOf(component) : message;
    PendingIssue issue = new PendingIssue(withTemplate(Message.builtIn(code, "custom"), text));
    if (!component.isEmpty()) {
      issue.prepend(component);
      ((KeyTable) keys).translate(issue);
    }
    add(issue);
  }

  @Override
  public void refuse(IllegalArgumentException refusal, Keys keys) {
    if (refusal instanceof InvalidInputException invalid) {
      addAll(invalid.issues(), keys, "");
    } else {
      // The exception's message may quote the input, so it is left out.
      report(Issue.CUSTOM, "custom", null);
    }
  }

  @Override
  public void addAll(List<Issue> issues, @Nullable Keys keys, String component) {
    for (Issue given : issues) {
      PendingIssue issue = PendingIssue.of(given, 0);
      if (issue.firstSegment() == null && !component.isEmpty()) {
        issue.prepend(component);
      }
      if (keys != null) {
        ((KeyTable) keys).translate(issue);
      }
      if (secrecy > 0) {
        issue.message = issue.message.concealed();
      }
      add(issue);
    }
  }

  @Override
  public <T> @Nullable T accept(Result<? extends T> result) {
    if (result instanceof Result.Ok<? extends T> ok) {
      return ok.value();
    }
    addAll(result.issues(), null, "");
    return null;
  }

  @Override
  public void exactlyOne(String message, List<String> names, boolean... given) {
    int present = 0;
    for (boolean one : given) {
      present += one ? 1 : 0;
    }
    if (present != 1) {
      String code = present == 0 ? Issue.REQUIRED : Issue.NOT_ALLOWED;
      add(
          new PendingIssue(
              withTemplate(Message.builtIn(code, "exactly_one", "fields", names), message)));
    }
  }

  private static Message withTemplate(Message message, String template) {
    return template.isEmpty() ? message : message.orTemplate(template);
  }

  @Override
  public void reword(int mark, String message) {
    if (count() > mark) {
      for (PendingIssue issue : since(mark)) {
        if (!isFatal(issue)) {
          issue.message = issue.message.orTemplate(message);
        }
      }
    }
  }

  /** Gives a param to the issues since the mark. */
  public void addParam(int mark, String name, Object value) {
    for (PendingIssue issue : since(mark)) {
      if (!isFatal(issue)) {
        issue.message = issue.message.withParam(name, value);
      }
    }
  }

  @Override
  public void conceal() {
    secrecy++;
    secretsSeen++;
  }

  @Override
  public void reveal() {
    secrecy--;
  }

  public boolean isConcealing() {
    return secrecy > 0;
  }

  /**
   * Returns how often {@link #conceal} has been called, which tells a map that a key was secret.
   */
  public int secretsSeen() {
    return secretsSeen;
  }
}
