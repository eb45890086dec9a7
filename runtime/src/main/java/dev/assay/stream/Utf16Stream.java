package dev.assay.stream;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * Turns UTF-16 into UTF-8 as it comes. Half a character becomes a byte that the JSON reader
 * refuses, where the JDK's readers would replace it or give up on the whole stream.
 */
final class Utf16Stream {
  private static final byte MALFORMED = (byte) 0xFF;

  private final InputStream in;

  /**
   * Small enough that its UTF-8, at maxBytes half as long again, fits the least room of a window.
   */
  private final ByteBuffer units = ByteBuffer.allocate(ByteWindow.LEAST_ROOM / 2);

  private boolean ended;

  /** The first two bytes have been read already. */
  Utf16Stream(InputStream in, ByteOrder order, byte[] head) {
    this.in = in;
    units.order(order).put(head, 0, 2).flip();
  }

  /** Writes what has come, waiting only if that is nothing; returns its length or -1 at the end. */
  int read(byte[] out, int from) throws IOException {
    int to = convert(out, from);
    while (to == from && !ended) {
      units.compact();
      int count = in.read(units.array(), units.position(), units.remaining());
      units.position(units.position() + Math.max(count, 0)).flip();
      ended = count < 0;
      if (ended && units.hasRemaining()) {
        units.limit(0);
        out[to++] = MALFORMED;
      }
      to = convert(out, to);
    }
    return to == from ? -1 : to - from;
  }

  private int convert(byte[] out, int from) {
    int to = from;
    while (units.remaining() >= 2) {
      int c = units.getChar(units.position());
      if (Character.isHighSurrogate((char) c)) {
        if (units.remaining() < 4) {
          break;
        }
        char low = units.getChar(units.position() + 2);
        c = Character.isLowSurrogate(low) ? Character.toCodePoint((char) c, low) : c;
      }
      units.position(units.position() + 2 * Character.charCount(c));
      if (c < 0x80 || Character.getType(c) == Character.SURROGATE) {
        out[to++] = c < 0x80 ? (byte) c : MALFORMED;
      } else {
        for (byte b : Character.toString(c).getBytes(StandardCharsets.UTF_8)) {
          out[to++] = b;
        }
      }
    }
    return to;
  }
}
