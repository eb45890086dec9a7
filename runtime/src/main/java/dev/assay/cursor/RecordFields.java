package dev.assay.cursor;

import dev.assay.Issue;
import dev.assay.engine.Component;
import dev.assay.engine.KeyTable;
import dev.assay.engine.PendingIssue;
import dev.assay.engine.RecordFrame;
import dev.assay.engine.SourceReader;
import dev.assay.report.Escapes;
import dev.assay.report.Message;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Cursor;
import dev.assay.spi.Entries;
import dev.assay.spi.Fields;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Steps through an object as a record, and reports keys that are unknown, repeated or missing. */
public final class RecordFields extends RecordFrame implements Fields {
  private final ParseCursor cursor;
  private final SourceReader in;
  private int startMark;
  private boolean tagSeen;
  private boolean seeksTag;
  private @Nullable Extras extras;

  /** What only records with {@code @Flatten} or {@code @Rest} need. */
  private static final class Extras {
    final KeyOrder keyOrder;
    final int startPos;
    final @Nullable Object startValue;
    @Nullable MapEntries<?, ?> rest;

    Extras(SourceReader in) {
      keyOrder = new KeyOrder(in.context);
      startPos = in.pos;
      startValue = in.current;
    }
  }

  RecordFields(ParseCursor cursor) {
    super(cursor.context);
    this.cursor = cursor;
    this.in = cursor.source;
  }

  @SuppressWarnings("ReferenceEquality") // A different table is simply assigned again.
  void begin(KeyTable table) {
    position = -1;
    seen = 0;
    invalid = 0;
    component = NONE;
    startMark = context.count();
    mark = startMark;
    tagSeen = false;
    // The items of a list share a frame. Unchanged references are not stored again, because each
    // store pays for the garbage collector's write barrier.
    if (keys != table || !table.isSimple) {
      keys = table;
      extras = table.isSimple ? null : new Extras(in);
      moreBits = table.size() > Long.SIZE ? new BitSet() : null;
      in.rereads |= table.hasFlattened;
    }
  }

  /** Starts after a union's tag, which was the first key. */
  void skipLeadingTag() {
    position = 0;
    tagSeen = true;
  }

  /**
   * Moves to a union's tag. Other keys give no warning here, because the member reads them later.
   */
  boolean seekTag() {
    seeksTag = true;
    boolean found = next();
    seeksTag = false;
    return found;
  }

  /**
   * Moves to the next key that is really in the input, without checking it. Returns what {@link
   * SourceReader#nextField} gave.
   */
  int nextGivenKey() {
    needsEveryKey = true;
    do {
      keyIndex = in.nextField(this);
      mark = context.count();
    } while (keyIndex != SourceReader.END && in.isAbsent());
    needsEveryKey = false;
    return keyIndex;
  }

  /**
   * Returns null after the last key. Flattened records are read at that point, and their own frames
   * supply the key.
   */
  @Override
  protected @Nullable Object segment() {
    if (keyIndex != SourceReader.UNKNOWN) {
      return keyIndex < 0 ? null : keys.names.get(keyIndex);
    }
    if (!concealed && keys.restIndex >= 0 && component == keys.restIndex) {
      return restEntries().segment();
    }
    return concealed || context.isConcealing() ? Escapes.WITHHELD : String.valueOf(key);
  }

  @Override
  public boolean next() {
    if (context.count() != mark && !placeIssues()) {
      return false;
    }
    int found = in.nextField(this);
    mark = context.count();
    keyIndex = found;
    // The common case: a component's main key, seen for the first time.
    if (found >= 0 && found < keys.directKeys && (seen & 1L << found) == 0) {
      seen |= 1L << found;
      component = found;
      return true;
    }
    return found != SourceReader.END && nextSlowly();
  }

  /** Places the issues of the value that was read, and returns whether to go on. */
  private boolean placeIssues() {
    setInvalid(component, true);
    if (keyIndex >= 0) {
      context.at(keys.pathOf(keyIndex));
    } else {
      noteOrder(key);
    }
    in.afterField(this);
    return !context.isStopped();
  }

  private boolean nextSlowly() {
    while (keyIndex != SourceReader.END && !context.isStopped()) {
      if (keyIndex == SourceReader.UNKNOWN ? takesUnknownKey() : takesKnownKey()) {
        return true;
      }
      component = NONE;
      if (!context.isStopped()) {
        keyIndex = in.nextField(this);
        mark = context.count();
      }
    }
    return false;
  }

  /** Returns whether the parser must read the value; otherwise skips it. */
  private boolean takesKnownKey() {
    noteOrder(keys.names.get(keyIndex));
    int target = keys.targets[keyIndex];
    if (target >= 0 && isAbsent(target)) {
      setSeen(target, true);
      component = target;
      warnIfDeprecated(keys, component, in);
      return true;
    }
    if (target >= 0 || (target == KeyTable.TAG && tagSeen)) {
      context.report(Issue.DUPLICATE, "duplicate.key", null);
      if (target >= 0) {
        setInvalid(target, true);
        reword(keys.component(target).message);
      }
    }
    tagSeen |= target == KeyTable.TAG;
    if (target == KeyTable.OWN_TAG) {
      KeyChecks.ownTag(keys.ownTags(keyIndex), in);
    } else {
      in.skip();
    }
    context.at(keys.pathOf(keyIndex));
    return false;
  }

  /** Returns whether the parser must read the value; otherwise skips it. */
  private boolean takesUnknownKey() {
    if (keys.restIndex >= 0) {
      component = keys.restIndex;
      restEntries().key = key;
      warnIfDeprecated(keys, component, in);
      return true;
    }
    boolean warns = context.warnings != null && !context.warnings.isFull() && !keys.isFlattened;
    if (keys.rejectsUnknown || (warns && !seeksTag)) {
      KeyChecks.unknown(key, keys, context);
      noteOrder(key);
    }
    in.skip();
    if (context.count() != mark) {
      context.atKey(key);
    }
    return false;
  }

  /** Called for an unknown key only if it is reported, so that dropped keys take no memory. */
  private void noteOrder(@Nullable Object name) {
    if (keys.hasFlattened) {
      extras().keyOrder.add(name);
    }
  }

  @Override
  public int index() {
    return component;
  }

  @Override
  public Cursor fallback(String text, boolean json) {
    mark = context.count();
    return SubCursors.overDefault(text, json, context);
  }

  @Override
  public Cursor omitted() {
    mark = context.count();
    return in.moveToOmitted() ? cursor : Fields.super.omitted();
  }

  @Override
  public <T extends @Nullable Object> T filled(int index, T value) {
    if (context.count() != mark) {
      setInvalid(index, true);
      keys.component(index).place(context);
      mark = context.count();
    }
    return value;
  }

  @Override
  @SuppressWarnings("unchecked") // A record has one such component, so its types never differ.
  public <K, V> Entries<K, V> rest() {
    mark = context.count();
    return (Entries<K, V>) restEntries();
  }

  @Override
  public <K, V> Entries<K, V> rest(int maxSize) {
    restEntries().maxSize = maxSize;
    return rest();
  }

  private MapEntries<?, ?> restEntries() {
    Extras state = extras();
    if (state.rest == null) {
      state.rest = new MapEntries<>(cursor, Integer.MAX_VALUE, false);
    }
    return state.rest;
  }

  /**
   * Rewinds to the start of the object, so that the flattened record's parser can read its own keys
   * and skip the others.
   */
  @Override
  public <T> @Nullable T flatten(int index, BaseParser<T> parser) {
    int end = in.pos;
    mark = context.count();
    in.pos = extras().startPos;
    in.current = extras().startValue;
    cursor.flattenedKeys = keys.flattened(index);
    T value = parser.read(cursor);
    cursor.flattenedKeys = null;
    in.pos = end;
    setInvalid(index, context.count() != mark);
    context.atPrefix(keys.component(index).prefix);
    mark = context.count();
    return value;
  }

  @Override
  public boolean end() {
    if (extras != null && keys.hasFlattened) {
      extras.keyOrder.sort(context, startMark, keys.prefix);
    }
    if (mayLackRequired()) {
      reportMissing();
    }
    // The frame is not used again before the record's parser has returned.
    in.close(Long.bitCount(seen) + (moreBits == null ? 0 : moreBits.cardinality()));
    return context.count() == startMark && !context.isStopped();
  }

  private void reportMissing() {
    for (int index = 0; index < keys.size(); index++) {
      Component missing = keys.component(index);
      if (missing.isRequired() && isAbsent(index)) {
        mark = context.count();
        PendingIssue issue = new PendingIssue(Message.builtIn(Issue.REQUIRED, "required"));
        issue.markMissing(false);
        context.add(issue);
        reword(missing.absentMessage);
        reword(missing.message);
        context.at(missing.name);
        setInvalid(index, true);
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
  public boolean isValid(int index) {
    return !context.isStopped() && !isInvalid(index);
  }
}
