package dev.assay.engine;

import dev.assay.spi.BaseParser;
import dev.assay.spi.Collector;
import dev.assay.spi.Cursor;
import dev.assay.spi.Entries;
import dev.assay.spi.Fields;
import dev.assay.spi.Items;
import dev.assay.spi.Keys;
import dev.assay.spi.Scalar;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A cursor, less what only a source knows. A source says what the value in hand is and steps to the
 * next; what is missing, repeated or too deep is found here, in the same way for all.
 */
public abstract non-sealed class Walker extends Cursor {
  /** From {@link #nextField}: the object has ended. */
  public static final int END = -1;

  /** From {@link #nextField}: the record does not know the key, which is in the frame. */
  public static final int UNKNOWN = -2;

  private static final Frame[] NO_FRAMES = {};

  public final ParseContext context;

  /** How numbers in text are written, or null for plainly. */
  public @Nullable Locale numberLocale;

  /**
   * How much has been read, in bytes or the like. With {@link #current}, it is all that changes
   * when a union goes back to read a value again.
   */
  protected int pos;

  /** The value in hand, for sources that have objects for values. */
  protected @Nullable Object current;

  /** Positive while the options or a declaration ask for coercion. */
  protected int coercion;

  /** Whether values are skipped on the way to a union's tag, and so will be met again. */
  protected boolean seeksTag;

  /** The keys of the next record, where it is flattened into the object in hand. */
  @Nullable KeyTable flattened;

  /** The discriminator that the next record must let pass. */
  @Nullable KeyTable discriminator;

  /** Where that discriminator's value ends, if it was the first in its object; or else 0. */
  int leadingTagEnd;

  /** The frames of each depth, for use again: that saves a sixth of the allocation for an order. */
  private @Nullable Frame[] frames = NO_FRAMES;

  private int furthest;
  private long reread;

  protected Walker(ParseContext context) {
    this.context = context;
  }

  /** Makes this the cursor over the whole input, which follows the options. */
  public final Walker asRoot() {
    context.source = this;
    coercion += context.options.coercion() ? 1 : 0;
    numberLocale = context.options.numberLocale().orElse(null);
    return this;
  }

  /**
   * Consumes the value in hand. Gives null, a {@code String}, a {@code Boolean}, a {@link
   * NumberLiteral}, a {@link Kind} or, from a tree, any other object.
   */
  public abstract @Nullable Object take();

  /** Consumes the value in hand, checking only its syntax and depth. */
  public abstract void skip();

  /** Steps into the value in hand if it is an object; otherwise consumes nothing. */
  protected abstract boolean openObject(Frame frame);

  /** Steps into the value in hand if it is an array; otherwise consumes nothing. */
  protected abstract boolean openArray(Frame frame);

  /** Moves to the next value, and returns the slot of its key, {@link #END} or {@link #UNKNOWN}. */
  protected abstract int nextField(RecordFrame frame);

  /** Moves to the next value, and puts its key in the frame; false at the end. */
  protected abstract boolean nextKey(Frame frame);

  /** Moves to the next item, and sets the frame's position; false at the end. */
  protected abstract boolean nextItem(Frame frame);

  /**
   * Moves to the first value of the object in hand, if that is text under this key. Otherwise the
   * caller must go back. Only a source whose whole state is its position can offer this.
   */
  protected boolean enterLeadingText(NameTable key) {
    return false;
  }

  /** Returns a cursor over the key of a map. */
  protected abstract Walker overKey(@Nullable Object key);

  /** Returns a cursor over a default. */
  protected abstract Walker overDefault(String text, boolean json);

  /** Reports that the value in hand is not of the expected kind, and consumes it. */
  protected abstract void mismatch(String expected);

  /** Consumes and returns the value in hand, if it is an instance of the class. */
  protected <T> @Nullable T takeInstance(Class<T> type) {
    return null;
  }

  /** Checks what follows the root value. */
  public void finish() {}

  /** Returns where the value in hand is, or null. */
  protected @Nullable String location() {
    return null;
  }

  /** Returns the location for an issue that has none, or null. */
  protected @Nullable String locate(Object[] path) {
    return null;
  }

  /** Returns whether all values are text, so that coercion is no choice. */
  public boolean isTextual() {
    return false;
  }

  /** Returns whether the value in hand stands for a key that was not given. */
  public boolean isAbsent() {
    return false;
  }

  /** Tells a source that the value in hand was given, though it will not be read. */
  protected void claim() {}

  /** Lets a source take back or qualify the issues of the field that was read last. */
  public void reconsider(RecordFrame frame) {}

  public final boolean coerces() {
    return coercion > 0;
  }

  /** Returns whether numbers and booleans may be written as text. */
  public boolean readsNumbersFromText() {
    return coercion > 0;
  }

  /** Returns the text in hand with the comma that ends it and the next item, or null. */
  public @Nullable String textWithNextItem() {
    return null;
  }

  /** Reads plain text straight from the source's bytes, or returns null and consumes nothing. */
  public @Nullable Object tryRead(AsciiReader reader) {
    return null;
  }

  /** Returns the slot of text that is exactly one of the names, or -1 and consumes nothing. */
  public int tryMatch(NameTable names) {
    return -1;
  }

  /** Returns whether the value in hand is an object, where no declaration says what it is. */
  public abstract boolean isObject();

  /** Returns whether the value in hand is an array, where no declaration says what it is. */
  public abstract boolean isArray();

  /** Goes back to a value that was read. The work is limited, since unions can nest. */
  final void rewind(int start, @Nullable Object value) {
    furthest = Math.max(furthest, pos);
    reread += pos - start + 1;
    if (reread > 32L * furthest + (1 << 18)) {
      context.limit("limit.unions", "limit", "unions");
    }
    pos = start;
    current = value;
  }

  /** Forgives some of the reading again, where its amount is set by a declaration. */
  final void refund(int amount) {
    reread -= amount;
  }

  @Override
  public final Collector issues() {
    return context;
  }

  @Override
  public final <T> @Nullable T readInstance(Class<T> type) {
    return current == null ? null : takeInstance(type);
  }

  @Override
  public final @Nullable Fields fields(Keys keys) {
    return openRecord((KeyTable) keys);
  }

  final @Nullable RecordFrame openRecord(KeyTable keys) {
    int cell = 2 * context.level - 2;
    RecordFrame frame =
        spare(cell) instanceof RecordFrame spare ? spare : keep(cell, new RecordFrame(this));
    if (flattened != null || discriminator != null) {
      return openAdapted(frame, flattened != null ? flattened : keys);
    }
    frame.begin(keys);
    return opened(openObject(frame), "object") ? frame : null;
  }

  private @Nullable RecordFrame openAdapted(RecordFrame frame, KeyTable keys) {
    KeyTable table = discriminator != null ? keys.withTag(discriminator) : keys;
    int tagEnd = leadingTagEnd;
    flattened = null;
    discriminator = null;
    leadingTagEnd = 0;
    frame.begin(table);
    if (tagEnd == 0 || !table.passesTag) {
      return opened(openObject(frame), "object") ? frame : null;
    }
    pos = tagEnd;
    frame.passTag();
    return context.enter() ? frame : null;
  }

  private @Nullable Frame spare(int cell) {
    return cell >= 0 && cell < frames.length ? frames[cell] : null;
  }

  /** The root comes only once, so its frame is not kept. */
  private <F extends Frame> F keep(int cell, F frame) {
    if (cell >= frames.length) {
      frames = Arrays.copyOf(frames, 2 * cell + 8);
    }
    if (cell >= 0) {
      frames[cell] = frame;
    }
    return frame;
  }

  /** Steps into what a source has opened, or reports that the value is of another kind. */
  final boolean opened(boolean rightKind, String expected) {
    if (!rightKind) {
      mismatch(expected);
    }
    return rightKind && context.enter();
  }

  @Override
  public final @Nullable Fields positions(Keys keys) {
    return TupleFrame.open(this, (KeyTable) keys);
  }

  @Override
  @SuppressWarnings("unchecked") // A spare frame is empty.
  public final <T> @Nullable Items<T> items() {
    int cell = 2 * context.level - 1;
    ListFrame<?> frame =
        spare(cell) instanceof ListFrame<?> spare ? spare : keep(cell, new ListFrame<>(this));
    frame.begin();
    return opened(openArray(frame), "array") ? (Items<T>) frame : null;
  }

  @Override
  public final <K, V> @Nullable Entries<K, V> entries(boolean scalarValues) {
    return MapFrame.open(this, scalarValues);
  }

  @Override
  public final <T> @Nullable T readFirst(List<? extends BaseParser<? extends T>> members) {
    return Unions.readFirst(this, members);
  }

  @Override
  public final int readTag(Keys key, Scalar<Integer> tags) {
    return Unions.readTag(this, (KeyTable) key, tags);
  }

  @Override
  public final void beginCoercion() {
    coercion++;
  }

  @Override
  public final void endCoercion() {
    coercion--;
  }
}
