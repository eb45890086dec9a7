package dev.assay.engine;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.report.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The half of {@link ParseContext} that keeps issues: it counts failures, tracks the nesting level,
 * gives issues their paths and knows when the work has stopped.
 *
 * <p>A <em>mark</em> is an earlier value of {@link #count()}.
 */
public abstract sealed class IssueCollector permits ParseContext {
  public final Options options;

  /** The reader of the whole input, which knows locations. A validation has none. */
  @Nullable SourceReader source;

  /** The number of failures, including those after the work was stopped. */
  private int count;

  /** The number of issues that {@code Result} components hold. They count towards the limit. */
  private int held;

  private int level;

  /**
   * The number of enclosing {@code @OneOrMany} lists that the input gave as a single value. They
   * count towards the depth limit, although no array was opened.
   */
  public int impliedLevels;

  private boolean stopped;

  /** The issue that stopped the work, unless that was the limit on issues. */
  private @Nullable PendingIssue fatal;

  private @Nullable IssueLog log;

  IssueCollector(Options options) {
    this.options = options;
  }

  private IssueLog log() {
    if (log == null) {
      log = new IssueLog();
    }
    return log;
  }

  public final int count() {
    return count;
  }

  /** Returns how many more issues will be kept. */
  public final int issuesLeft() {
    return options.maxIssues() - held - (log == null ? 0 : log.size());
  }

  public final int held() {
    return held;
  }

  public final void countHeld(int more) {
    held += more;
  }

  /** Reports an issue of the current value. */
  public final void add(PendingIssue issue) {
    issue.ordinal = count++;
    stopped |= issuesLeft() <= 0;
    if (stopped) {
      return;
    }
    issue.level = level;
    if (source != null) {
      issue.missingAt = source.isAbsent() ? 1 : issue.missingAt;
      issue.location = issue.location != null ? issue.location : source.location();
    }
    log().add(issue);
  }

  /** Returns a view of the issues since a mark. */
  public final List<PendingIssue> since(int mark) {
    return log == null ? List.of() : log.since(mark);
  }

  /** Takes back the issues since a mark, unless one of them is fatal. */
  public final List<PendingIssue> retract(int mark) {
    if (fatal != null) {
      return List.of();
    }
    List<PendingIssue> taken = List.copyOf(since(mark));
    log().truncate(log().size() - taken.size());
    count = mark;
    stopped = false;
    return taken;
  }

  /** Returns whether a limit or a syntax error has stopped the work. */
  public final boolean isStopped() {
    return stopped;
  }

  /**
   * Returns whether a fatal issue has stopped the work. Reaching the limit on issues is not fatal,
   * because {@link #retract} can undo it.
   */
  public final boolean hasFatalIssue() {
    return fatal != null;
  }

  @SuppressWarnings("ReferenceEquality") // Issues have identity.
  final boolean isFatal(PendingIssue issue) {
    return issue == fatal;
  }

  /** Stops the work as if the limit on issues had been exceeded. */
  public final void tooManyIssues() {
    count++;
    stopped = true;
  }

  /** Stops the work with a {@code limit} issue at the current value. */
  public final void limit(String key, Object... params) {
    PendingIssue issue = new PendingIssue(Message.builtIn(Issue.LIMIT, key, params));
    add(issue);
    if (!stopped) {
      stopped = true;
      fatal = issue;
    }
  }

  /** Stops the work with a {@code syntax} issue in place of all others. */
  public final void syntax(String key, @Nullable String location, Object... params) {
    if (!stopped) {
      fatal = new PendingIssue(Message.builtIn(Issue.SYNTAX, key, params));
      fatal.location = location;
      log = null;
      stopped = true;
    }
    count++;
  }

  /** Stops the work because the thread's stack ran out, as it may under a raised depth limit. */
  public final void stackExhausted() {
    log = null;
    held = 0;
    stopped = false;
    limit("limit.stack", "limit", "stack");
  }

  public final void tooDeep() {
    limit("limit.depth", "limit", "depth", "max", options.maxDepth());
  }

  /** Returns how much deeper the current value may nest. */
  public final int depthLeft() {
    return options.maxDepth() - level - impliedLevels;
  }

  /** Returns the number of open objects and arrays. */
  public final int level() {
    return level;
  }

  public final boolean enter() {
    if (stopped || depthLeft() <= 0) {
      tooDeep();
      return false;
    }
    level++;
    return true;
  }

  public final void leave() {
    level--;
  }

  public final boolean at(String key) {
    return count == 0 || place(key, false);
  }

  public final boolean at(int index) {
    return count == 0 || place(index, false);
  }

  public final boolean atPrefix(String prefix) {
    return (log == null || log.prefix(prefix, level)) && !stopped;
  }

  final boolean place(Object key, boolean masked) {
    return log().prepend(key, level, masked) && !stopped;
  }

  /** Returns the value, or the issues if there are any. */
  @SuppressWarnings("NullAway") // Without issues there is a value.
  public final <T> Result<T> result(@Nullable T value) {
    return count == 0
        ? new Result.Ok<>(value)
        : new Result.Err<>(log().finish(source, lastIssue()));
  }

  /** Returns the issue that says why the work stopped, if the log does not have it. */
  private @Nullable PendingIssue lastIssue() {
    if (fatal != null || !stopped) {
      return log().size() == 0 ? fatal : null;
    }
    return new PendingIssue(
        Message.builtIn(
            Issue.LIMIT, "limit.issues", "limit", "issues", "max", options.maxIssues()));
  }
}
