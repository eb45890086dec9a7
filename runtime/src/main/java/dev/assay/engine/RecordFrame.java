package dev.assay.engine;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An open object that is read as a record: which components were given, and which are invalid. */
public abstract class RecordFrame extends Frame {
  protected static final int NONE = -1;

  @SuppressWarnings("NullAway.Init") // Set before the object is opened.
  public KeyTable keys;

  /** A bit for each of the first 64 components. */
  protected long seen;

  protected long invalid;

  /** The seen and invalid bits of each component after the first 64; null if there are none. */
  protected @Nullable BitSet moreBits;

  /**
   * The index of the current key in {@link #keys}, or {@link SourceReader#END} or {@link
   * SourceReader#UNKNOWN}.
   */
  protected int keyIndex;

  /** The component that the current value belongs to, or {@link #NONE}. */
  protected int component;

  /** Whether the caller must be given even the keys that the table would drop. */
  protected boolean needsEveryKey;

  protected RecordFrame(ParseContext context) {
    super(context);
  }

  /** Returns whether a reader may pass over a key that the table does not have. */
  public final boolean dropsUnknownKeys() {
    return keys.restIndex < 0 && !keys.rejectsUnknown && context.warnings == null && !needsEveryKey;
  }

  public final boolean isAbsent(int index) {
    return index < Long.SIZE ? (seen & 1L << index) == 0 : !moreBits().get(2 * index);
  }

  protected final boolean isInvalid(int index) {
    return index < Long.SIZE ? (invalid & 1L << index) != 0 : moreBits().get(2 * index + 1);
  }

  protected final void setSeen(int index, boolean on) {
    if (index < Long.SIZE) {
      seen = on ? seen | 1L << index : seen & ~(1L << index);
    } else {
      moreBits().set(2 * index, on);
    }
  }

  protected final void setInvalid(int index, boolean on) {
    if (index < Long.SIZE) {
      invalid = on ? invalid | 1L << index : invalid & ~(1L << index);
    } else {
      moreBits().set(2 * index + 1, on);
    }
  }

  private BitSet moreBits() {
    return Objects.requireNonNull(moreBits);
  }

  /** Returns false if all required keys are known to have been given. */
  public final boolean mayLackRequired() {
    return (keys.required & ~seen) != 0 || moreBits != null;
  }

  /** Treats the component that was read last as absent after all, and takes back its issues. */
  public final void forgetLast() {
    if (component != NONE && keyIndex >= 0 && !context.hasFatalIssue()) {
      context.retract(mark);
      if (context.warnings != null) {
        context.warnings.retractDeprecated();
      }
      setSeen(component, false);
      setInvalid(component, false);
    }
  }

  /** Notes that the issues of the component that was read last are due to its missing key. */
  public final void lastWasMissing() {
    for (PendingIssue issue : context.since(mark)) {
      issue.markMissing(true);
    }
  }
}
