package dev.assay.cursor;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The items of a long array of primitives, without their boxes, which take up to ten times the
 * bytes that JSON has for them.
 */
final class PackedItems extends AbstractList<Object> {
  static final int BLOCK = CollectionFrame.ALWAYS_KEPT;

  /** The items after the last full block, as they were added. */
  List<?> tail = List.of();

  private final List<int[]> blocks = new ArrayList<>();

  /** One of the items, which shows their type. */
  private final Object sample;

  PackedItems(Object sample) {
    this.sample = sample;
  }

  /**
   * A block has an int for each item. If that is even, it holds the item's bits; otherwise it says
   * where in the block the two ints are that hold them.
   */
  void addBlock(@Nullable Object[] items) {
    int[] block = new int[3 * BLOCK];
    int length = BLOCK;
    for (int i = 0; i < BLOCK; i++) {
      long bits = bitsOf(Objects.requireNonNull(items[i]));
      block[i] = (int) bits << 1;
      if (block[i] >> 1 != bits) {
        block[i] = length << 1 | 1;
        block[length++] = (int) (bits >> 32);
        block[length++] = (int) bits;
      }
    }
    blocks.add(Arrays.copyOf(block, length));
  }

  /** A small whole number sets only the high bits of a float or a double, so they are reversed. */
  private static long bitsOf(Object item) {
    if (item instanceof Double number) {
      return Long.reverse(Double.doubleToRawLongBits(number));
    }
    if (item instanceof Float number) {
      return Integer.reverse(Float.floatToRawIntBits(number));
    }
    return item instanceof Character c ? c.charValue() : ((Number) item).longValue();
  }

  @Override
  public Object get(int index) {
    if (index / BLOCK >= blocks.size()) {
      return tail.get(index - BLOCK * blocks.size());
    }
    int[] block = blocks.get(index / BLOCK);
    int cell = block[index % BLOCK];
    int half = cell >> 1;
    long bits =
        (cell & 1) == 0 ? half : (long) block[half] << 32 | (block[half + 1] & 0xFFFF_FFFFL);
    int low = (int) bits;
    if (sample instanceof Long || sample instanceof Double) {
      return sample instanceof Long
          ? (Object) bits
          : (Object) Double.longBitsToDouble(Long.reverse(bits));
    }
    if (sample instanceof Float) {
      return Float.intBitsToFloat(Integer.reverse(low));
    }
    if (sample instanceof Character) {
      return (char) low;
    }
    return sample instanceof Short ? (Object) (short) low : (Object) low;
  }

  @Override
  public int size() {
    return BLOCK * blocks.size() + tail.size();
  }
}
