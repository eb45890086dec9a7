package dev.assay.engine;

import org.jspecify.annotations.Nullable;

/** Reads a value from bytes, with no string in between. */
public interface AsciiReader {
  /** Gives the value, or null if the bytes are anything but its plain ASCII form. */
  @Nullable Object read(byte[] text, int from, int to);
}
