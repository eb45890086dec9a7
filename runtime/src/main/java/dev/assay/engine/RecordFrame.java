package dev.assay.engine;

import dev.assay.Issue;
import dev.assay.report.Message;
import dev.assay.report.Spelling;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Cursor;
import dev.assay.spi.Entries;
import dev.assay.spi.Fields;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An object that is read as a record: which keys came, came twice, or are missing. */
public final class RecordFrame extends Frame implements Fields {
  private static final int NONE = -1;
  private static final int SEEN = 0;
  private static final int INVALID = 1;

  @SuppressWarnings("NullAway.Init") // Set by begin.
  public KeyTable keys;

  /** A bit for each of the first 64 components. */
  private long seen;

  private long invalid;

  private int slot;
  private int index;
  private int startMark;
  private boolean tagged;

  private @Nullable Extras extras;

  /** What only records with many components, other keys or flattened parts need. */
  private static final class Extras {
    /** The two bits for each component after the first 64. */
    final BitSet beyond = new BitSet(0);

    /** The keys as they came, where flattened records' issues must be sorted in among ours. */
    final @Nullable List<Object> order;

    final int startPos;
    final @Nullable Object startValue;
    @Nullable MapFrame<?, ?> rest;

    Extras(KeyTable keys, Walker in) {
      order = keys.hasParts ? new ArrayList<>() : null;
      startPos = in.pos;
      startValue = in.current;
    }
  }

  RecordFrame(Walker in) {
    super(in);
  }

  @SuppressWarnings("ReferenceEquality") // Any other table is set anew.
  void begin(KeyTable table) {
    position = -1;
    seen = 0;
    invalid = 0;
    index = NONE;
    startMark = context.count;
    mark = startMark;
    tagged = false;
    // The items of a list share a frame, and storing a reference costs the collector's barriers.
    if (keys != table || table.unusual) {
      keys = table;
      extras = table.unusual ? new Extras(table, in) : null;
    }
  }

  /** Begins after a union's tag. */
  void passTag() {
    position = 0;
    tagged = true;
  }

  @Override
  public boolean next() {
    if (context.count != mark && !settle()) {
      return false;
    }
    int found = in.nextField(this);
    mark = context.count;
    slot = found;
    // The usual key is a component's own, for the first time.
    if (found >= 0 && found < keys.leading && (seen & 1L << found) == 0) {
      seen |= 1L << found;
      index = found;
      return true;
    }
    return found != Walker.END && nextAfterOtherKey();
  }

  /** Places the issues of the value that was read, and returns whether to go on. */
  private boolean settle() {
    set(INVALID, index, true);
    if (slot >= 0) {
      context.at(keys.path(slot));
    }
    in.reconsider(this);
    return !context.stopped;
  }

  private boolean nextAfterOtherKey() {
    while (slot != Walker.END && !context.stopped) {
      if (takesOtherKey(slot >= 0 ? keys.targets[slot] : NONE)) {
        return true;
      }
      index = NONE;
      if (!context.stopped) {
        slot = in.nextField(this);
        mark = context.count;
      }
    }
    return false;
  }

  private boolean takesOtherKey(int component) {
    if (extras != null && extras.order != null) {
      extras.order.add(slot >= 0 ? keys.names.get(slot) : String.valueOf(key));
    }
    if (slot == Walker.UNKNOWN) {
      return takesUnknownKey();
    }
    if (component >= 0 && !get(SEEN, component)) {
      set(SEEN, component, true);
      index = component;
      return true;
    }
    if (component >= 0 || (component == KeyTable.TAG && tagged)) {
      context.report(Issue.DUPLICATE, "duplicate.key", null);
      if (component >= 0) {
        set(INVALID, component, true);
        reword(keys.component(component).message);
      }
    }
    tagged |= component == KeyTable.TAG;
    in.skip();
    context.at(keys.path(slot));
    return false;
  }

  private boolean takesUnknownKey() {
    if (keys.restIndex >= 0) {
      index = keys.restIndex;
      restFrame().key = key;
      return true;
    }
    if (keys.rejectsUnknown) {
      String nearest = Spelling.nearest(String.valueOf(key), keys.suggestions());
      if (nearest == null) {
        context.report(Issue.UNKNOWN_FIELD, "unknown_field", null);
      } else {
        context.report(Issue.UNKNOWN_FIELD, "unknown_field.near", null, "suggestion", nearest);
      }
    }
    in.skip();
    if (context.count != mark) {
      context.atKey(key);
    }
    return false;
  }

  /** Treats the component that was read last as absent after all, and takes back its issues. */
  public void forgetLast() {
    if (index != NONE && slot >= 0 && context.fatal == null) {
      context.retract(mark);
      set(SEEN, index, false);
      set(INVALID, index, false);
    }
  }

  /** Notes that the component that was read last had no key, so its issues are all for that. */
  public void lastWasMissing() {
    for (Draft draft : context.since(mark)) {
      draft.missingAt = draft.depth;
    }
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public boolean isAbsent(int component) {
    return !get(SEEN, component);
  }

  @Override
  public Cursor fallback(String text, boolean json) {
    mark = context.count;
    return in.overDefault(text, json);
  }

  @Override
  public <T> T filled(int component, T value) {
    if (context.count != mark) {
      set(INVALID, component, true);
      keys.component(component).place(context);
    }
    return value;
  }

  @Override
  @SuppressWarnings("unchecked") // A record has one such component, so its types never differ.
  public <K, V> Entries<K, V> rest() {
    mark = context.count;
    return (Entries<K, V>) restFrame();
  }

  private MapFrame<?, ?> restFrame() {
    Extras extras = extras();
    if (extras.rest == null) {
      extras.rest = new MapFrame<>(in, keys.restIsScalar, false);
    }
    return extras.rest;
  }

  @Override
  public <T> @Nullable T flatten(int component, BaseParser<T> parser) {
    Extras extras = extras();
    int end = in.pos;
    mark = context.count;
    in.refund(end - extras.startPos - (end - extras.startPos) / keys.size());
    in.rewind(extras.startPos, extras.startValue);
    in.flattened = keys.part(component);
    T value = parser.read(in);
    in.flattened = null;
    in.pos = end;
    set(INVALID, component, context.count != mark);
    context.atPrefix(keys.component(component).prefix);
    return value;
  }

  @Override
  public boolean end() {
    if (extras != null
        && extras.order != null
        && context.count - startMark > 1
        && !context.stopped) {
      InputOrder.sort(context.since(startMark), extras.order, keys.prefix);
    }
    if (mayLackRequired()) {
      reportMissing();
    }
    // The frame is not used again before the record's parser has returned.
    context.leave();
    return context.count == startMark && !context.stopped;
  }

  /** Returns false if all required keys are known to have come. */
  public boolean mayLackRequired() {
    return (keys.required & ~seen) != 0 || (extras != null && keys.size() > Long.SIZE);
  }

  private void reportMissing() {
    for (int component = 0; component < keys.size(); component++) {
      if (keys.component(component).isRequired() && !get(SEEN, component)) {
        mark = context.count;
        Draft draft = new Draft(Message.builtIn(Issue.REQUIRED, "required"));
        draft.missingAt = 1;
        context.add(draft);
        reword(keys.component(component).absentMessage);
        reword(keys.component(component).message);
        context.at(keys.name(component));
        set(INVALID, component, true);
      }
    }
  }

  private void reword(@Nullable String message) {
    if (message != null) {
      context.reword(mark, message);
    }
  }

  private Extras extras() {
    return Objects.requireNonNull(extras);
  }

  @Override
  public boolean isValid(int component) {
    return !context.stopped && !get(INVALID, component);
  }

  private boolean get(int flag, int component) {
    if (component >= Long.SIZE) {
      return extras().beyond.get(2 * component + flag);
    }
    return ((flag == SEEN ? seen : invalid) & 1L << component) != 0;
  }

  private void set(int flag, int component, boolean on) {
    long bit = 1L << component;
    if (component >= Long.SIZE) {
      extras().beyond.set(2 * component + flag, on);
    } else if (flag == SEEN) {
      seen = on ? seen | bit : seen & ~bit;
    } else {
      invalid = on ? invalid | bit : invalid & ~bit;
    }
  }
}
