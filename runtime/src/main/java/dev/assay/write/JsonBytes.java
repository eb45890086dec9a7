package dev.assay.write;

import java.util.concurrent.atomic.AtomicReferenceArray;

/** A small pool of the byte arrays that JSON is written to. */
final class JsonBytes {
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
}
