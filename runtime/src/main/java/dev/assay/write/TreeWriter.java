package dev.assay.write;

import dev.assay.RawJson;
import dev.assay.report.Escapes;
import dev.assay.spi.Token;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, strings, numbers and booleans. It always knows its path. */
class TreeWriter extends ValueWriter {
  /** An open object or array. The outermost is a list that receives the whole value. */
  private static final class Level {
    final @Nullable Level outer;
    final @Nullable Map<String, @Nullable Object> entries;
    final List<@Nullable Object> items = new ArrayList<>();

    /** The key of the next value, or null between entries. */
    @Nullable String key;

    boolean secretKey;
    boolean secretValue;

    Level(@Nullable Level outer, boolean object) {
      this.outer = outer;
      entries = object ? new LinkedHashMap<>() : null;
    }
  }

  private Level level = new Level(null, false);

  TreeWriter(int settings) {
    super(settings);
  }

  /** Returns whether there is nothing to take, as after a secret that was left out. */
  final boolean isEmpty() {
    return level.items.isEmpty();
  }

  /** Removes and returns the value that was written. */
  final @Nullable Object take() {
    return isEmpty() ? null : level.items.remove(0);
  }

  final void put(@Nullable Object value) {
    if (level.entries != null) {
      level.entries.put(Objects.requireNonNull(level.key), value);
    } else {
      level.items.add(value);
    }
    skip();
  }

  @Override
  final void skip() {
    level.key = null;
    level.secretKey = false;
    level.secretValue = false;
  }

  @Override
  final void open(boolean object) {
    level = new Level(level, object);
  }

  @Override
  final void close(boolean object) {
    Level closed = level;
    level = Objects.requireNonNull(closed.outer);
    put(object ? closed.entries : closed.items);
  }

  @Override
  final void name(Token key) {
    name(key.text());
  }

  @Override
  final void name(String key) {
    level.key = key;
  }

  @Override
  final void concealValue() {
    level.secretValue = true;
  }

  @Override
  final void concealKey() {
    level.secretKey = true;
    level.secretValue = true;
  }

  /** Returns whether the next value is, or lies within, a secret. */
  final boolean isConcealed() {
    Level each = level;
    while (each != null && !each.secretValue) {
      each = each.outer;
    }
    return each != null;
  }

  @Override
  List<Object> path() {
    List<Object> path = new ArrayList<>();
    for (Level each = level; each != null; each = each.outer) {
      if (each.secretValue) {
        path.clear();
      }
      if (each.key != null) {
        path.add(0, each.secretKey ? Escapes.WITHHELD : each.key);
      } else if (each.entries == null && each.outer != null) {
        path.add(0, each.items.size());
      }
    }
    return path;
  }

  @Override
  public final void value(@Nullable String value) {
    put(require(value));
  }

  @Override
  public final void value(Token value) {
    put(((JsonToken) value).value());
  }

  @Override
  public final void value(boolean value) {
    put(value);
  }

  @Override
  public final void value(int value) {
    put(value);
  }

  @Override
  public final void value(long value) {
    put(value);
  }

  @Override
  public final void value(float value) {
    requireFinite(value);
    put(value);
  }

  @Override
  public final void value(double value) {
    requireFinite(value);
    put(value);
  }

  @Override
  public final void value(@Nullable BigDecimal value) {
    BigDecimal number = require(value);
    number(number, textOf(number));
  }

  @Override
  void number(Number value, String json) {
    put(value);
  }

  @Override
  public final void value(@Nullable UUID value) {
    put(require(value).toString());
  }

  @Override
  public final void value(@Nullable Temporal value) {
    put(timeText(require(value), this));
  }

  @Override
  void raw(RawJson value) {
    put(has(Setting.FLAT) ? value : RawValues.tree(value));
  }

  static String timeText(Temporal value, ValueWriter out) {
    byte[] text = new byte[LONGEST_SCALAR];
    int end = out.requireTime(Times.write(value, text, 0));
    return new String(text, 0, end, StandardCharsets.ISO_8859_1);
  }

  @Override
  public final void nullValue() {
    put(null);
  }
}
