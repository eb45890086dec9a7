package dev.assay.stream;

import dev.assay.source.JsonFragment;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Moves over a stream as UTF-8, holding no more of it than one part: a line or an item. It asks for
 * more only when every byte has been used, so it never waits for a socket while it holds a whole
 * part.
 */
final class ByteWindow {
  /** From {@link #peek}: the stream has ended. */
  static final int END = -1;

  /** From {@link #peek}: the part is over the limit, so nothing more is read while it is kept. */
  static final int FULL = -2;

  /** The room that each read is given. */
  static final int LEAST_ROOM = 8192;

  private final InputStream in;
  private final int maxBytes;
  private @Nullable Utf16Stream utf16;
  private byte[] bytes = new byte[2 * LEAST_ROOM];
  private int pos;
  private int end;
  private boolean begun;
  private boolean ended;
  private boolean afterReturn;
  private long line = 1;
  private long column = 1;

  /** Where the part that is kept begins, or -1. */
  private int start = -1;

  long partLine;
  long partColumn;

  ByteWindow(InputStream in, long maxBytes) {
    this.in = in;
    this.maxBytes = (int) Math.min(maxBytes, Integer.MAX_VALUE - 4 * LEAST_ROOM);
  }

  /** Returns the next byte, unsigned, or {@link #END} or {@link #FULL}. */
  int peek() {
    return pos < end ? bytes[pos] & 0xFF : refill();
  }

  /** Moves past the byte that {@link #peek} gave. A line ends at LF, CR or both. */
  void advance() {
    byte b = bytes[pos++];
    if (b == '\n' || b == '\r') {
      line += b == '\n' && afterReturn ? 0 : 1;
      column = 1;
    } else if ((b & 0xC0) != 0x80) {
      column++;
    }
    afterReturn = b == '\r';
  }

  /** Moves past white space, and past byte-order marks if they may be here; then peeks. */
  int skipSpace(boolean marks) {
    while (true) {
      int b = peek();
      if (b == ' ' || b == '\n' || b == '\r' || b == '\t') {
        advance();
      } else if (marks && b == 0xEF && isAhead(1, 0xBB) && isAhead(2, 0xBF)) {
        pos += 3;
      } else {
        return b;
      }
    }
  }

  private boolean isAhead(int distance, int b) {
    while (end - pos <= distance && !ended) {
      read();
    }
    return end - pos > distance && bytes[pos + distance] == (byte) b;
  }

  /** Begins a part at the next byte. */
  void keep() {
    start = pos;
    partLine = line;
    partColumn = column;
  }

  /** Ends the part. It is valid until the next peek, and null if it is over the limit. */
  @Nullable JsonFragment release() {
    int from = start;
    start = -1;
    return pos - from > maxBytes
        ? null
        : new JsonFragment(Arrays.copyOfRange(bytes, from, pos), partLine, partColumn);
  }

  String location() {
    return "line " + line + ", column " + column;
  }

  private int refill() {
    if (start >= 0 && pos - start > maxBytes) {
      return FULL;
    }
    if (!begun) {
      begun = true;
      detectEncoding();
    }
    while (pos == end && !ended) {
      read();
    }
    return pos < end ? bytes[pos] & 0xFF : END;
  }

  /** Tells UTF-16 by its mark, or by the zero byte beside JSON's first character. */
  private void detectEncoding() {
    boolean big = isAhead(0, 0xFE) ? isAhead(1, 0xFF) : isAhead(0, 0) && !isAhead(1, 0);
    boolean little = isAhead(0, 0xFF) ? isAhead(1, 0xFE) : bytes[0] > 0 && isAhead(1, 0);
    if ((big || little) && end >= 2) {
      utf16 = new Utf16Stream(in, big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, bytes);
      end = 0;
    }
  }

  private void read() {
    if (bytes.length - end < LEAST_ROOM) {
      makeRoom();
    }
    try {
      // The first two bytes come alone, since they tell what the others mean.
      int room = line == 1 && column == 1 && end < 2 ? 2 - end : bytes.length - end;
      int count = utf16 != null ? utf16.read(bytes, end) : in.read(bytes, end, room);
      ended = count < 0;
      end += Math.max(count, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void makeRoom() {
    int from = start >= 0 ? start : pos;
    int kept = end - from;
    byte[] old = bytes;
    if (old.length - kept < LEAST_ROOM) {
      // The last step goes straight to the largest size, so two of that size are never held.
      bytes = new byte[old.length < maxBytes / 2 ? 2 * old.length : maxBytes + 2 * LEAST_ROOM];
    }
    System.arraycopy(old, from, bytes, 0, kept);
    start = start >= 0 ? 0 : -1;
    pos -= from;
    end = kept;
  }
}
