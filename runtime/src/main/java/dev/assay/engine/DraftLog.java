package dev.assay.engine;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.report.Escapes;
import dev.assay.report.Message;
import dev.assay.spi.Collector;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps the issues of one parse or validation: gives them paths, and stops at the limits. */
public abstract non-sealed class DraftLog implements Collector {
  private static final Object[] ROOT = {};

  public final Options options;

  /** Tells where the value in hand is, if the source knows. */
  @Nullable Walker source;

  /** How many failures there were, including those after the work was stopped. */
  int count;

  int level;

  /** Whether a limit or a syntax error has ended the work. */
  boolean stopped;

  /** The issue that ended the work, unless that was the limit on issues. */
  @Nullable Draft fatal;

  /** The last list whose indexes in the input are not its own, with those indexes. */
  Map.@Nullable Entry<List<?>, Map<Integer, Object>> renumbered;

  private Draft[] drafts = Draft.NONE;
  private int size;

  DraftLog(Options options) {
    this.options = options;
  }

  final void add(Draft draft) {
    draft.ordinal = count++;
    stopped |= size >= options.maxIssues();
    if (stopped) {
      return;
    }
    draft.level = level;
    if (source != null) {
      draft.missingAt = source.isAbsent() ? 1 : draft.missingAt;
      draft.location = draft.location != null ? draft.location : source.location();
    }
    if (size == drafts.length) {
      Draft[] more = new Draft[2 * size + 6];
      System.arraycopy(drafts, 0, more, 0, size);
      drafts = more;
    }
    drafts[size++] = draft;
  }

  /** Returns the issues since a mark, as a view. */
  final List<Draft> since(int mark) {
    return Arrays.asList(drafts).subList(firstSince(mark), size);
  }

  private int firstSince(int mark) {
    int from = size;
    while (from > 0 && drafts[from - 1].ordinal >= mark) {
      from--;
    }
    return from;
  }

  /** Takes back the issues since a mark, unless one of them ended the work for good. */
  final List<Draft> retract(int mark) {
    if (fatal != null) {
      return List.of();
    }
    List<Draft> taken = List.copyOf(since(mark));
    size -= taken.size();
    count = mark;
    stopped = false;
    return taken;
  }

  /** Ends the work with a {@code limit} issue for the value in hand. */
  public final void limit(String key, Object... params) {
    Draft draft = new Draft(Message.builtIn(Issue.LIMIT, key, params));
    add(draft);
    if (!stopped) {
      stopped = true;
      fatal = draft;
    }
  }

  /** Ends the work with a {@code syntax} issue in place of all others. */
  public final void syntax(String key, @Nullable String location, Object... params) {
    if (!stopped) {
      fatal = new Draft(Message.builtIn(Issue.SYNTAX, key, params));
      fatal.location = location;
      size = 0;
      stopped = true;
    }
    count++;
  }

  /** Ends the work because a raised limit on depth was more than the thread's stack holds. */
  public final void stackExhausted() {
    size = 0;
    stopped = false;
    limit("limit.stack", "limit", "stack");
  }

  /** Ends the work because the input is larger than the options allow. */
  public final void tooLarge() {
    limit("limit.bytes", "limit", "bytes", "max", options.maxBytes());
  }

  /** Ends the work because the input is deeper than the options allow. */
  public final void tooDeep() {
    limit("limit.depth", "limit", "depth", "max", options.maxDepth());
  }

  /** Ends the work because a number is too long to compute with. */
  public final void tooManyDigits() {
    limit("limit.number", "limit", "number", "max", 1000);
  }

  public final boolean isStopped() {
    return stopped;
  }

  /** Returns how much deeper the value in hand may nest. */
  public final int depthLeft() {
    return options.maxDepth() - level;
  }

  @Override
  public final int count() {
    return count;
  }

  @Override
  public final boolean enter() {
    if (stopped || level >= options.maxDepth()) {
      tooDeep();
      return false;
    }
    level++;
    return true;
  }

  @Override
  public final void leave() {
    level--;
  }

  @Override
  public final boolean at(String key) {
    return count == 0 || place(key, false);
  }

  @Override
  public final boolean at(int index) {
    return count == 0 || place(index, false);
  }

  /** Places the new issues under a key from the input, or under a mask in its stead. */
  final void atInput(@Nullable Object key, boolean masked) {
    if (count > 0) {
      place(masked ? Escapes.WITHHELD : String.valueOf(key), masked);
    }
  }

  /** Places the new issues at an item of a list that was just read, by the input's index. */
  @SuppressWarnings("ReferenceEquality") // An equal list may have been written otherwise.
  public final void atItem(Object list, int index) {
    boolean known = renumbered != null && renumbered.getKey() == list;
    place(
        known ? Objects.requireNonNull(renumbered).getValue().getOrDefault(index, index) : index,
        false);
  }

  private boolean place(Object key, boolean masked) {
    int i = size - 1;
    for (; i >= 0 && drafts[i].level >= level; i--) {
      drafts[i].prepend(key);
      drafts[i].level = level - 1;
      drafts[i].masked |= masked;
    }
    return i == size - 1 && !stopped;
  }

  @Override
  public final boolean atPrefix(String prefix) {
    int i = size - 1;
    for (; i >= 0 && drafts[i].level >= level; i--) {
      drafts[i].prefix(prefix);
      drafts[i].level = level - 1;
    }
    return i == size - 1 && !stopped;
  }

  /** Returns the value, or the issues if there are any. */
  @SuppressWarnings("NullAway") // Without issues there is a value.
  public final <T> Result<T> result(@Nullable T value) {
    return count == 0 ? new Result.Ok<>(value) : new Result.Err<>(Access.get().issues(issues()));
  }

  private Issue[] issues() {
    if (fatal != null && size == 0) {
      return new Issue[] {fatal.toIssue(ROOT, null)};
    }
    boolean truncated = stopped && fatal == null;
    Issue[] issues = new Issue[size + (truncated ? 1 : 0)];
    for (int i = 0; i < size; i++) {
      issues[i] = drafts[i].toIssue(ROOT, source);
    }
    if (truncated) {
      Message tooMany =
          Message.builtIn(
              Issue.LIMIT, "limit.issues", "limit", "issues", "max", options.maxIssues());
      issues[size] = new Draft(tooMany).toIssue(ROOT, null);
    }
    return issues;
  }
}
