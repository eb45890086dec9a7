package dev.assay.cursor;

import java.util.AbstractList;
import java.util.ArrayList;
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

  /** How many ints an item takes. */
  private final int width;

  PackedItems(Object sample) {
    this.sample = sample;
    width = sample instanceof Long || sample instanceof Double ? 2 : 1;
  }

  void addBlock(@Nullable Object[] items) {
    int[] block = new int[width * BLOCK];
    for (int i = 0; i < BLOCK; i++) {
      long bits = bitsOf(Objects.requireNonNull(items[i]));
      block[width * i + width - 1] = (int) (bits >> 32);
      block[width * i] = (int) bits;
    }
    blocks.add(block);
  }

  private static long bitsOf(Object item) {
    if (item instanceof Double number) {
      return Double.doubleToRawLongBits(number);
    }
    if (item instanceof Float number) {
      return Float.floatToRawIntBits(number);
    }
    return item instanceof Character c ? c.charValue() : ((Number) item).longValue();
  }

  @Override
  public Object get(int index) {
    if (index / BLOCK >= blocks.size()) {
      return tail.get(index - BLOCK * blocks.size());
    }
    int[] block = blocks.get(index / BLOCK);
    int low = block[index % BLOCK * width];
    if (width == 2) {
      long bits = (long) block[index % BLOCK * 2 + 1] << 32 | Integer.toUnsignedLong(low);
      return sample instanceof Long ? (Object) bits : (Object) Double.longBitsToDouble(bits);
    }
    if (sample instanceof Float) {
      return Float.intBitsToFloat(low);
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
