package dev.assay.engine;

import dev.assay.report.Spelling;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the slot of a name, given as a string or as bytes of a document. */
public final class NameTable {
  /** No word has this bit under an empty mask. */
  private static final long NEVER = 1;

  private final String[] names;

  /** Each name in UTF-8, or null where JSON cannot write it without an escape. */
  private final byte[] @Nullable [] bytes;

  /**
   * Four numbers a slot: the first sixteen bytes of the name and its closing quote as two words,
   * each followed by its mask.
   */
  private final long[] words;

  /** The joint of the first slot after a brace, then that of each slot after a comma. */
  public final Joint[] joints;

  private final int[] quotedLengths;

  /** Open addressing, with one more than the slot in each cell. */
  private final int[] byWord;

  private final int[] byHashCode;

  public NameTable(String[] names) {
    this.names = names;
    bytes = new byte[names.length][];
    words = new long[4 * names.length];
    byWord = new int[Integer.highestOneBit(names.length | 1) << 3];
    byHashCode = new int[byWord.length];
    quotedLengths = new int[names.length];
    joints = new Joint[names.length + 2];
    Arrays.fill(joints, Joint.NONE);
    for (int slot = 0; slot < names.length; slot++) {
      insert(byHashCode, spread(names[slot].hashCode()), slot);
      words[4 * slot] = NEVER;
      if (isPlain(names[slot])) {
        addBytes(slot);
      }
    }
  }

  private void addBytes(int slot) {
    byte[] quoted = (names[slot] + '"').getBytes(StandardCharsets.UTF_8);
    bytes[slot] = quoted;
    quotedLengths[slot] = quoted.length;
    pack(quoted, 16, words, 4 * slot);
    insert(byWord, spread(words[4 * slot] + 31 * words[4 * slot + 2]), slot);
    for (int joint = slot == 0 ? 0 : slot + 1; joint <= slot + 1; joint++) {
      byte[] text =
          ((joint == 0 ? "{\"" : ",\"") + names[slot] + "\":").getBytes(StandardCharsets.UTF_8);
      if (text.length <= Joint.LONGEST) {
        long[] packed = new long[6];
        pack(text, Joint.LONGEST, packed, 0);
        joints[joint] = new Joint(packed, text.length, slot);
      }
    }
  }

  private static void pack(byte[] text, int most, long[] into, int at) {
    into[at] = 0;
    for (int i = 0; i < Math.min(text.length, most); i++) {
      into[at + i / 8 * 2] |= (text[i] & 0xFFL) << (i % 8 * 8);
      into[at + i / 8 * 2 + 1] |= 0xFFL << (i % 8 * 8);
    }
  }

  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
        return false;
      }
    }
    return true;
  }

  private static int spread(long hash) {
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 44);
  }

  private static void insert(int[] cells, int hash, int slot) {
    int cell = hash & (cells.length - 1);
    while (cells[cell] != 0) {
      cell = (cell + 1) & (cells.length - 1);
    }
    cells[cell] = slot + 1;
  }

  public int size() {
    return names.length;
  }

  public String get(int slot) {
    return names[slot];
  }

  /** Returns the first slot with this name, or -1. */
  public int find(String name) {
    int[] cells = byHashCode;
    for (int cell = spread(name.hashCode()); ; cell++) {
      int slot = cells[cell & (cells.length - 1)] - 1;
      if (slot < 0 || names[slot].equals(name)) {
        return slot;
      }
    }
  }

  /**
   * Returns the slot whose name and closing quote stand at {@code from}, or -1. The two words are
   * the bytes there, with all after the first quote cleared.
   */
  public int find(long first, long second, byte[] text, int from) {
    int[] cells = byWord;
    for (int cell = spread(first + 31 * second); ; cell++) {
      int slot = cells[cell & (cells.length - 1)] - 1;
      if (slot < 0 || matches(slot, first, second, text, from)) {
        return slot;
      }
    }
  }

  /** Returns whether a name and its closing quote stand at {@code from}, where the words are. */
  private boolean matches(int slot, long first, long second, byte[] text, int from) {
    long[] known = words;
    int at = 4 * slot;
    return (((first & known[at + 1]) ^ known[at]) | ((second & known[at + 3]) ^ known[at + 2])) == 0
        && (known[at + 3] >= 0 || matchesBeyond(slot, text, from));
  }

  private boolean matchesBeyond(int slot, byte[] text, int from) {
    byte[] name = Objects.requireNonNull(bytes[slot]);
    return name.length <= text.length - from
        && Arrays.equals(name, 16, name.length, text, from + 16, from + name.length);
  }

  /** Returns the bytes in a name that was matched as bytes, with its closing quote. */
  public int quotedLength(int slot) {
    return quotedLengths[slot];
  }

  /** Returns the names without their case and the signs between their words. */
  public NameTable folded() {
    String[] plain = new String[names.length];
    for (int slot = 0; slot < plain.length; slot++) {
      plain[slot] = Spelling.fold(names[slot]);
    }
    return new NameTable(plain);
  }
}
