package dev.assay.write;

import dev.assay.Patch;
import dev.assay.RawJson;
import dev.assay.engine.KeyTable;
import dev.assay.report.Escapes;
import dev.assay.spi.Keys;
import dev.assay.spi.Output;
import dev.assay.spi.Token;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What JSON and trees share: the rules for null, depth, keys and secrets. */
public abstract non-sealed class ValueWriter implements Output {
  /** Enough for any number that {@link Digits} writes, a UUID or a time, and what follows it. */
  static final int LONGEST_SCALAR = 64;

  /** The parser's default limit. */
  private static final int MAX_DEPTH = 128;

  /**
   * A flattened record or a union's member, whose keys are being written into the object at {@code
   * depth}.
   */
  private record Members(
      int depth, String prefix, boolean secret, @Nullable String tagKey, @Nullable Members outer) {}

  int settings;
  int depth;

  /** Whether an exception came from here, and not from the user's code. */
  boolean refused;

  private @Nullable Members members;

  /** The depths of the open tuples, which matter only where secrets are left out. */
  private @Nullable BitSet tuples;

  ValueWriter(int settings) {
    this.settings = settings;
  }

  abstract void open(boolean object);

  abstract void close(boolean object);

  abstract void name(Token key);

  abstract void name(String key);

  /** Writes a number that no other method takes; {@code json} is its text. */
  abstract void number(Number value, String json);

  abstract void raw(RawJson value);

  /** Leaves out the next value, with its key if it has one. */
  abstract void skip();

  /** Returns the keys and indexes that lead to the next value, if they are known. */
  abstract List<Object> path();

  /** Keeps what lies within the next value out of the {@link #path}. */
  void concealValue() {}

  /** Keeps the next key, and what lies within its value, out of the {@link #path}. */
  void concealKey() {}

  @Override
  public final void beginObject(@Nullable Object owner) {
    descend(owner);
    open(true);
  }

  @Override
  public final void endObject() {
    depth--;
    close(true);
  }

  @Override
  public final void beginArray(@Nullable Object owner) {
    descend(owner);
    open(false);
  }

  @Override
  public final void endArray() {
    depth--;
    close(false);
  }

  private void descend(@Nullable Object owner) {
    require(owner);
    requireDepth(++depth);
  }

  final void requireDepth(int levels) {
    if (levels > MAX_DEPTH) {
      throw refusal("is nested too deeply, or holds itself");
    }
  }

  @Override
  public final void beginTuple(@Nullable Object owner) {
    beginArray(owner);
    tuples = tuples == null ? new BitSet() : tuples;
    tuples.set(depth);
  }

  @Override
  public final void endTuple() {
    Objects.requireNonNull(tuples).clear(depth);
    endArray();
  }

  @Override
  public final Output key(Token key) {
    if (members == null || members.depth != depth) {
      name(key);
    } else {
      memberKey(key, members);
    }
    return this;
  }

  private void memberKey(Token key, Members within) {
    if (within.prefix.isEmpty()) {
      name(key);
    } else {
      name(within.prefix.concat(key.text()));
    }
    if (within.secret) {
      concealValue();
    }
  }

  @Override
  public final Output key(@Nullable String key) {
    if (key == null) {
      throw refusal("has a key that is null");
    }
    name(key);
    return this;
  }

  @Override
  public final Output restKey(@Nullable String key, Keys owned) {
    key(key);
    boolean isTag =
        members != null && members.depth == depth && Objects.equals(key, members.tagKey);
    if (isTag || ((KeyTable) owned).names.find(require(key)) >= 0) {
      throw refusal("is in the @Rest map, though the key belongs to the record");
    }
    return this;
  }

  @Override
  public final boolean optionalKey(Token key, boolean present) {
    if (present) {
      key(key);
    } else if (has(Setting.NULLS)) {
      key(key).nullValue();
    }
    return present;
  }

  @Override
  public final boolean optionalItems(boolean present) {
    return present || has(Setting.NULLS);
  }

  @Override
  public final boolean patchKey(Token key, @Nullable Patch<?> patch) {
    if (patch != null && !patch.isPresent()) {
      return false;
    }
    key(key).require(patch);
    return true;
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // The table is made from the running enum.
  public final void value(@Nullable Enum<?> value, Token[] names) {
    value(names[require(value).ordinal()]);
  }

  @Override
  public final <V> V require(@Nullable V value) {
    if (value == null) {
      throw refusal("is null");
    }
    return value;
  }

  final void requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw refusal("is not a finite number");
    }
  }

  /** Returns the end offset that {@link Times} gave, or refuses the value if it was unwritable. */
  final int requireTime(int end) {
    if (end == Times.UNWRITABLE) {
      throw refusal("has a year or an offset that RFC 3339 cannot hold");
    }
    return end;
  }

  final String textOf(BigDecimal value) {
    String text = Digits.text(value);
    if (text == null) {
      throw refusal("has more digits, or a larger exponent, than a parser takes");
    }
    return text;
  }

  @Override
  public IllegalArgumentException refusal(String reason) {
    refused = true;
    return refusal(path(), reason);
  }

  static IllegalArgumentException refusal(List<Object> path, String reason) {
    String place = path.isEmpty() ? "the value" : Escapes.path(path.toArray());
    return new IllegalArgumentException("Cannot write " + place + ": it " + reason);
  }

  final boolean has(int setting) {
    return (settings & setting) != 0;
  }

  @Override
  public boolean withholds() {
    if (!has(Setting.HIDING)) {
      concealValue();
      return false;
    }
    if (has(Setting.REDACTED)) {
      value(Escapes.WITHHELD);
    } else if (tuples != null && tuples.get(depth)) {
      nullValue();
    } else {
      skip();
    }
    return true;
  }

  @Override
  public final boolean omitsContainer() {
    return has(Setting.NO_SECRETS) && withholds();
  }

  @Override
  public final Output beginMembers(String prefix, boolean secret) {
    Members around = members != null && members.depth == depth ? members : null;
    members =
        around == null
            ? new Members(depth, prefix, secret, null, members)
            : new Members(
                depth, around.prefix + prefix, secret || around.secret, around.tagKey, members);
    if (!secret || !has(Setting.HIDING)) {
      return this;
    }
    // The members are secret: capture them, so that endMembers can hide the value of each key.
    Output scratch = capture();
    scratch.beginObject(this);
    return scratch;
  }

  @Override
  public final Output beginMembers(Token tagKey) {
    members = new Members(depth, "", false, tagKey.text(), members);
    return this;
  }

  @Override
  public final void endMembers(Output written) {
    Members ended = Objects.requireNonNull(members);
    if (!equals(written)) {
      written.endObject();
      for (Object key : ((Map<?, ?>) require(((Capture) written).take())).keySet()) {
        key(ended.prefix + key).withholds();
      }
    }
    members = ended.outer;
  }

  @Override
  public final Output capture() {
    return new Capture(this);
  }

  @Override
  public final @Nullable String takeKey(Output captured) {
    return ((Capture) captured).takeKey();
  }

  @Override
  public final void respell(Output captured, String text, String spelling) {
    ((Capture) captured).respell(text, spelling);
  }

  @Override
  public final void takeValue(Output captured, String... nullTexts) {
    ((Capture) captured).takeValue(nullTexts);
  }

  @Override
  public final void takeJsonText(Output captured) {
    ((Capture) captured).takeJsonText();
  }

  @Override
  public final void takeJoined(Output captured, String separator, boolean blankIsNull) {
    ((Capture) captured).takeJoined(separator, blankIsNull);
  }

  @Override
  public final void takeFallback(
      Output captured,
      @Nullable Token tagKey,
      Class<?> tagType,
      @Nullable Token spare,
      String... known) {
    ((Capture) captured).takeFallback(tagKey, tagType, spare, known);
  }
}
