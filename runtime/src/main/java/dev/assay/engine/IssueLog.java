package dev.assay.engine;

import dev.assay.Echo;
import dev.assay.InvalidInputException;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.report.Escapes;
import dev.assay.report.Wording;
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

/** The issues of one parse or validation, and the limits that end it. */
public final class IssueLog implements Collector {
  private static final Object[] ROOT = {};

  public final Options options;

  /** Tells where the value in hand is, if the source knows. */
  @Nullable Walker source;

  List<Draft> drafts = List.of();
  int count;
  int level;

  /** Whether a limit or a syntax error has ended the work. */
  boolean stopped;

  /** The issue that ended the work, unless that was the limit on issues. */
  @Nullable Draft fatal;

  /** How often a secret has been met, which tells a map that its key was one. */
  int secrets;

  /** The last list whose indexes in the input are not its own, with those indexes. */
  Map.@Nullable Entry<List<?>, Map<Integer, Object>> renumbered;

  private int secrecy;

  public IssueLog(Options options) {
    this.options = options;
  }

  /** Reports a built-in issue. {@code actual} is repeated as far as the options allow. */
  public void report(String code, String key, @Nullable Object actual, Object... params) {
    add(new Draft(echo(Wording.builtIn(code, key, params), actual)));
  }

  /** Ends the work with a {@code limit} issue for the value in hand. */
  public void limit(String key, Object... params) {
    Draft draft = new Draft(Wording.builtIn(Issue.LIMIT, key, params));
    add(draft);
    if (!stopped) {
      stopped = true;
      fatal = draft;
    }
  }

  /** Ends the work with a {@code syntax} issue in place of all others. */
  public void syntax(String key, @Nullable String location, Object... params) {
    if (!stopped) {
      fatal = new Draft(Wording.builtIn(Issue.SYNTAX, key, params));
      fatal.location = location;
      drafts = List.of();
      stopped = true;
    }
    count++;
  }

  /** Ends the work because a raised limit on depth was more than the thread's stack holds. */
  public void stackExhausted() {
    drafts = List.of();
    stopped = false;
    limit("limit.stack");
  }

  /** Ends the work because the input is larger than the options allow. */
  public void tooLarge() {
    limit("limit.bytes", "limit", "bytes", "max", options.maxBytes());
  }

  /** Ends the work because the input is deeper than the options allow. */
  public void tooDeep() {
    limit("limit.depth", "limit", "depth", "max", options.maxDepth());
  }

  /** Ends the work because a number is too long to compute with. */
  public void tooManyDigits() {
    limit("limit.number", "limit", "number", "max", 1000);
  }

  public boolean isStopped() {
    return stopped;
  }

  /** Returns how much deeper the value in hand may nest. */
  public int depthLeft() {
    return options.maxDepth() - level;
  }

  void add(Draft draft) {
    draft.ordinal = count++;
    if (stopped) {
      return;
    }
    if (drafts.isEmpty()) {
      drafts = new ArrayList<>();
    } else if (drafts.size() >= options.maxIssues()) {
      stopped = true;
      return;
    }
    draft.level = level;
    draft.missing |= source != null && source.isAbsent();
    if (draft.location == null && source != null) {
      draft.location = source.location();
    }
    drafts.add(draft);
  }

  /** Returns the issues since a mark, as a view. */
  List<Draft> since(int mark) {
    int from = drafts.size();
    while (from > 0 && drafts.get(from - 1).ordinal >= mark) {
      from--;
    }
    return from == drafts.size() ? new ArrayList<>() : drafts.subList(from, drafts.size());
  }

  /** Takes back the issues since a mark, unless one of them ended the work for good. */
  List<Draft> retract(int mark) {
    if (fatal != null) {
      return List.of();
    }
    List<Draft> view = since(mark);
    List<Draft> taken = new ArrayList<>(view);
    view.clear();
    count = mark;
    stopped = false;
    return taken;
  }

  private Wording echo(Wording wording, @Nullable Object actual) {
    Echo echo = secrecy > 0 ? Echo.NONE : options.echo();
    if (actual instanceof Number) {
      return echo == Echo.NONE ? wording : wording.withActual(actual);
    }
    // Containers and records may hold secrets of their own.
    boolean single =
        !(actual instanceof Iterable && !(actual instanceof Path))
            && !(actual instanceof Map || actual instanceof Record || actual instanceof Optional);
    return echo == Echo.ALL && actual != null && single && !actual.getClass().isArray()
        ? wording.withActual(Escapes.echo(actual.toString()))
        : wording;
  }

  /** Returns the value, or the issues if there are any. */
  @SuppressWarnings("NullAway") // Without issues there is a value.
  public <T> Result<T> result(@Nullable T value) {
    if (count == 0) {
      return new Result.Ok<>(value);
    }
    if (fatal != null && drafts.isEmpty()) {
      return Result.err(fatal.toIssue(ROOT, null));
    }
    boolean truncated = stopped && fatal == null;
    Issue[] issues = new Issue[drafts.size() + (truncated ? 1 : 0)];
    for (int i = 0; i < drafts.size(); i++) {
      issues[i] = drafts.get(i).toIssue(ROOT, source);
    }
    if (truncated) {
      Wording tooMany =
          Wording.builtIn(
              Issue.LIMIT, "limit.issues", "limit", "issues", "max", options.maxIssues());
      issues[drafts.size()] = new Draft(tooMany).toIssue(ROOT, null);
    }
    return new Result.Err<>(Access.get().issues(issues));
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public boolean enter() {
    if (stopped || level >= options.maxDepth()) {
      tooDeep();
      return false;
    }
    level++;
    return true;
  }

  @Override
  public void leave() {
    level--;
  }

  @Override
  public boolean at(String key) {
    return count == 0 || place(key, false);
  }

  @Override
  public boolean at(int index) {
    return count == 0 || place(index, false);
  }

  @Override
  public void atKey(@Nullable Object key) {
    atKey(key, false);
  }

  void atKey(@Nullable Object key, boolean secret) {
    boolean masked = secret || secrecy > 0;
    if (count > 0) {
      place(masked ? Escapes.WITHHELD : String.valueOf(key), masked);
    }
  }

  /** Places the new issues at an item of a list that was just read, by the input's index. */
  @SuppressWarnings("ReferenceEquality") // An equal list may have been written otherwise.
  public void atItem(Object list, int index) {
    boolean known = renumbered != null && renumbered.getKey() == list;
    place(
        known ? Objects.requireNonNull(renumbered).getValue().getOrDefault(index, index) : index,
        false);
  }

  private boolean place(Object key, boolean masked) {
    boolean none = !stopped;
    for (int i = drafts.size() - 1; i >= 0 && drafts.get(i).level >= level; i--) {
      Draft draft = drafts.get(i);
      draft.prepend(key);
      draft.level = level - 1;
      draft.masked |= masked;
      none = false;
    }
    return none;
  }

  @Override
  public boolean atPrefix(String prefix) {
    boolean none = !stopped;
    for (int i = drafts.size() - 1; i >= 0 && drafts.get(i).level >= level; i--) {
      Draft draft = drafts.get(i);
      draft.prefix(prefix);
      draft.level = level - 1;
      none = false;
    }
    return none;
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
    add(new Draft(echo(worded(Wording.builtIn(code, "custom"), message), value)));
  }

  @Override
  public void refuse(String code, String message, Keys keys, String component) {
    String text = message.isEmpty() ? ((KeyTable) keys).messageOf(component) : message;
    Draft draft = new Draft(worded(Wording.builtIn(code, "custom"), text));
    if (!component.isEmpty()) {
      draft.prepend(component);
      ((KeyTable) keys).translate(draft);
    }
    add(draft);
  }

  @Override
  public void refuse(IllegalArgumentException refusal, Keys keys) {
    if (refusal instanceof InvalidInputException invalid) {
      addAll(invalid.issues(), keys, "");
    } else {
      // Its text may hold input.
      report(Issue.CUSTOM, "custom", null);
    }
  }

  @Override
  public void addAll(List<Issue> issues, @Nullable Keys keys, String component) {
    for (Issue issue : issues) {
      Draft draft = Draft.of(issue, 0);
      if (draft.depth == 0 && !component.isEmpty()) {
        draft.prepend(component);
      }
      if (keys != null) {
        ((KeyTable) keys).translate(draft);
      }
      if (secrecy > 0) {
        draft.wording = draft.wording.concealed();
      }
      add(draft);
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
      add(new Draft(worded(Wording.builtIn(code, "exactly_one", "fields", names), message)));
    }
  }

  private static Wording worded(Wording wording, String message) {
    return message.isEmpty() ? wording : wording.orTemplate(message);
  }

  @Override
  public void reword(int mark, String message) {
    if (count > mark) {
      for (Draft draft : since(mark)) {
        if (draft != fatal) {
          draft.wording = draft.wording.orTemplate(message);
        }
      }
    }
  }

  /** Gives a param to the issues since the mark. */
  public void addParam(int mark, String name, Object value) {
    for (Draft draft : since(mark)) {
      if (draft != fatal) {
        draft.wording = draft.wording.withParam(name, value);
      }
    }
  }

  @Override
  public void conceal() {
    secrecy++;
    secrets++;
  }

  @Override
  public void reveal() {
    secrecy--;
  }
}
