package dev.assay.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/**
 * The bytes of JSON, and its punctuation. Every value is followed by a comma, and closing a
 * container removes the last one. So nothing needs to remember whether a value is the first.
 */
abstract class JsonBuffer extends ValueWriter {
  byte[] bytes = JsonBytes.borrow();
  int size;

  /** Where the last key begins. */
  int keyStart;

  private final boolean pretty;

  JsonBuffer(int settings) {
    super(settings);
    pretty = has(Setting.PRETTY);
  }

  /** Returns the buffer, with room for this many more bytes. */
  final byte[] reserve(int count) {
    return count <= bytes.length - size ? bytes : grow(count);
  }

  private byte[] grow(int count) {
    int needed = Math.addExact(size, count);
    bytes = Arrays.copyOf(bytes, Math.max(needed, bytes.length * 2));
    return bytes;
  }

  /** Writes the comma after a value. The caller has reserved room for it at {@code end}. */
  final void endValue(byte[] out, int end) {
    out[end] = ',';
    size = end + 1;
    if (pretty) {
      newLine();
    }
  }

  /** Writes the colon after a key. The caller has reserved room for it at {@code end}. */
  final void endKey(byte[] out, int end) {
    out[end] = ':';
    size = end + 1;
    if (pretty) {
      reserve(1)[size++] = ' ';
    }
  }

  private void newLine() {
    byte[] out = reserve(1 + 2 * depth);
    out[size++] = '\n';
    Arrays.fill(out, size, size + 2 * depth, (byte) ' ');
    size += 2 * depth;
  }

  @Override
  final void open(boolean object) {
    reserve(1)[size++] = (byte) (object ? '{' : '[');
    if (pretty) {
      newLine();
    }
  }

  @Override
  final void close(boolean object) {
    if (dropComma() && pretty) {
      newLine();
    }
    byte[] out = reserve(2);
    out[size] = (byte) (object ? '}' : ']');
    endValue(out, size + 1);
  }

  /**
   * Removes the comma and white space after the last value. Returns false if there was no comma.
   */
  private boolean dropComma() {
    int end = pretty ? endOfText() : size;
    boolean comma = bytes[end - 1] == ',';
    size = comma ? end - 1 : end;
    return comma;
  }

  private int endOfText() {
    int end = size;
    while (end > 0 && (bytes[end - 1] == ' ' || bytes[end - 1] == '\n')) {
      end--;
    }
    return end;
  }

  @Override
  final void skip() {
    int end = endOfText();
    if (depth == 0) {
      nullValue();
    } else if (bytes[end - 1] == ':') {
      size = keyStart;
    }
  }

  /** Keeping a path would slow every write, so {@link Documents} finds it after a refusal. */
  @Override
  final List<Object> path() {
    return List.of();
  }

  /** Ends the outermost value. */
  final void finish() {
    dropComma();
  }

  /** Ends the outermost value with a line break. */
  final void finishLine() {
    bytes[size - 1] = '\n';
  }

  /** Hands on all bytes up to the last comma, which may yet be taken back. */
  final void drainItems(OutputStream target) {
    drain(endOfText() - 1, target);
  }

  /** Hands on the first bytes, and keeps the others. */
  final void drain(int count, OutputStream target) {
    try {
      target.write(bytes, 0, count);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    size -= count;
    System.arraycopy(bytes, count, bytes, 0, size);
  }
}
