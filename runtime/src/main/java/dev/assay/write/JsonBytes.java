package dev.assay.write;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * A small pool of the byte arrays that JSON is written to, and access to them eight bytes at a
 * time.
 */
final class JsonBytes {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int FIRST_SIZE = 1 << 11;
  private static final int LARGEST_KEPT = 1 << 18;
  private static final int SLOTS = 16;

  /** Slots lie a cache line apart, so that threads on different slots do not slow each other. */
  private static final int STRIDE = 16;

  /** Not a {@code ThreadLocal}, which would keep an array for each of many virtual threads. */
  private static final AtomicReferenceArray<byte[]> SPARE =
      new AtomicReferenceArray<>(SLOTS * STRIDE);

  private JsonBytes() {}

  static byte[] borrow() {
    byte[] spare = SPARE.getAndSet(slot(), null);
    return spare != null ? spare : new byte[FIRST_SIZE];
  }

  static void giveBack(byte[] bytes) {
    if (bytes.length <= LARGEST_KEPT) {
      SPARE.setRelease(slot(), bytes);
    }
  }

  private static int slot() {
    return (System.identityHashCode(Thread.currentThread()) & (SLOTS - 1)) * STRIDE;
  }

  /** Returns eight bytes, the first of them lowest. */
  static long word(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
  }

  static void putWord(byte[] bytes, int at, long word) {
    WORDS.set(bytes, at, word);
  }
}
