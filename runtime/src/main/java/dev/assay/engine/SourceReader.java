package dev.assay.engine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A position in one source of input. It says what the current value is and steps to the next one.
 * It knows nothing of parsers: what is missing, repeated or too deep is found by the cursor above
 * it, in the same way for every source.
 */
public abstract class SourceReader {
  /** From {@link #nextField}: the object has ended. */
  public static final int END = -1;

  /** From {@link #nextField}: the record does not know the key, which is in the frame. */
  public static final int UNKNOWN = -2;

  public final ParseContext context;

  /** How numbers in text are written, or null for plain digits and a point. */
  public @Nullable Locale numberLocale;

  /** Positive while the options or a declaration ask for coercion. */
  public int coercion;

  /**
   * How much has been read, in bytes or a like measure. Restoring this and {@link #current} goes
   * back to an earlier value, so a reader keeps all other changing state in the frames.
   */
  public int pos;

  /** The current value, in sources that have an object for each value. */
  public @Nullable Object current;

  /**
   * Counts the values of a text source that reached a component. An optional nested record is
   * present only if this count grew while it was read.
   */
  public int valuesUsed;

  /** Set once values are read more than once, so that it pays to remember where they end. */
  public boolean rereads;

  private @Nullable Runnable onClose;

  /** The level at which {@code onClose} runs. */
  private int closeLevel;

  protected SourceReader(ParseContext context) {
    this.context = context;
  }

  /** Makes this the reader of the whole input, which follows the options. */
  public final SourceReader asRoot() {
    context.source = this;
    coercion += context.options.coercion() ? 1 : 0;
    numberLocale = context.options.numberLocale().orElse(null);
    return this;
  }

  // Single values. The typed reads are those of spi.Cursor.

  /**
   * Consumes the current value. Gives null, a {@code String}, a {@code Boolean}, a {@link
   * NumberLiteral}, a {@link Structure} or, from a tree, any other object.
   */
  public abstract @Nullable Object take();

  /** Consumes the current value, checking only its syntax and depth. */
  public abstract void skip();

  /** Consumes the current value, and reports that it is not of the expected kind. */
  public abstract void mismatch(String expected);

  /** Returns the current value if it is text, without consuming it. */
  public abstract @Nullable String peekText();

  public abstract boolean readNull();

  public abstract boolean readNullOrBlank();

  public abstract boolean readNullIf(String... spellings);

  public abstract @Nullable String readString();

  public abstract boolean readBoolean();

  public abstract int readInt();

  public abstract long readLong();

  public abstract double readDouble();

  public abstract @Nullable BigDecimal readDecimal();

  // Containers. Each open method steps into the current value, or returns false and consumes
  // nothing.

  /** Returns whether the current value is an object, where no declaration says what it is. */
  public abstract boolean isObject();

  /** Returns whether the current value is an array, where no declaration says what it is. */
  public abstract boolean isArray();

  public abstract boolean openRecord(RecordFrame frame);

  /**
   * If the values are scalars, the whole remainder of a flat key, dots included, is the map's key.
   */
  public abstract boolean openMap(Frame frame, boolean scalarValues);

  public abstract boolean openArray(Frame frame, boolean tuple);

  /**
   * Moves to the next value, and returns the index of its key, {@link #END} or {@link #UNKNOWN}.
   */
  public abstract int nextField(RecordFrame frame);

  /** Moves to the next value, and puts its key in the frame; false at the end. */
  public abstract boolean nextKey(Frame frame);

  /** Moves to the next item, and sets the frame's position; false at the end. */
  public abstract boolean nextItem(Frame frame);

  /** Steps out of the innermost container, which holds this many values. */
  public final void close(int values) {
    context.leave();
    context.countValues(values);
    if (onClose != null && context.level() == closeLevel) {
      onClose.run();
    }
  }

  /** Sets what to do when the container that is about to be opened is closed. */
  public final void onClose(Runnable action) {
    closeLevel = context.level();
    onClose = action;
  }

  /**
   * Called when the current value did not open. If it stands for JSON of that structure, consumes
   * it and returns the JSON in UTF-8; otherwise returns null.
   */
  public abstract byte @Nullable [] takeAsJson(Structure wanted);

  /** Returns whether {@link #takeAsJson} would take the current value. Consumes nothing. */
  public final boolean standsForJson(Structure wanted) {
    int start = pos;
    boolean json = takeAsJson(wanted) != null;
    pos = start;
    return json;
  }

  /** Returns a key that is equal for two visits to the same value, and for no others. */
  public abstract Object valueKey();

  // Fast paths. Each consumes nothing when it declines.

  /** Reads plain text straight from the source's bytes, or returns null. */
  public @Nullable Object tryRead(AsciiReader reader) {
    return null;
  }

  /** Reads text that is exactly one of the names and returns its index, or returns -1. */
  public int tryMatch(NameTable names) {
    return -1;
  }

  /** Reads a short array that holds only strings, or returns null. */
  public @Nullable List<String> tryReadStrings() {
    return null;
  }

  /** Reads the current value as the JSON that the source has for it, or returns null. */
  public @Nullable String tryReadJson() {
    return null;
  }

  /** Reads the current value if it is an instance of the class, or returns null. */
  public <T> @Nullable T tryReadInstance(Class<T> type) {
    return null;
  }

  /**
   * Moves to the text under this key of the current object, and returns how many members came
   * before it; or declines with -1. The caller restores {@link #pos}, so only a source whose whole
   * state is its position can offer this.
   */
  public int enterTag(KeyTable key) {
    return -1;
  }

  // What only some sources have.

  /** Returns those of an untagged union's members that may read the current value. */
  public <M> List<? extends M> narrow(List<? extends M> members) {
    return members;
  }

  /** Checks what follows the root value. */
  public void finish() {}

  /** Returns where the current value is, or null. */
  protected @Nullable String location() {
    return null;
  }

  /** Returns the location for an issue that has none, or null. */
  protected @Nullable String locate(Object[] path) {
    return null;
  }

  public boolean coerces() {
    return coercion > 0;
  }

  /** Returns whether numbers and booleans may be written as text. */
  public boolean readsNumbersFromText() {
    return coerces();
  }

  /** Returns whether all values are text, so that there is no strict way to read them. */
  public boolean isTextual() {
    return false;
  }

  /**
   * Returns whether the current value is text that has no type yet, like every value of a text
   * source.
   */
  public boolean isUntypedText() {
    return isTextual();
  }

  /** If a form repeats the current key, consumes it and joins its texts; or returns null. */
  public @Nullable String takeRepeated(String separator) {
    return null;
  }

  /** Returns whether text may come from a URL or a form, where a plus sign turns into a space. */
  public boolean mayBeUrlDecoded() {
    return false;
  }

  /** Returns whether the current value stands for a required key that was not given. */
  public boolean isAbsent() {
    return false;
  }

  /**
   * In a form, moves to a value that was left out, and returns true. It is null where null is
   * allowed, and otherwise an unticked box or an empty list.
   */
  public boolean moveToOmitted() {
    return false;
  }

  /** Returns whether the value that was just taken is digits that may be meant as octal. */
  public boolean mayBeOctal() {
    return false;
  }

  /** In a comma-separated list, returns the current item, its comma and the next item; or null. */
  public @Nullable String textWithNextItem() {
    return null;
  }

  /** Counts the current value in {@link #valuesUsed}, though it will not be read. */
  public void markUsed() {}

  /** Lets a source take back or qualify the issues of the field that was read last. */
  public void afterField(RecordFrame frame) {}
}
