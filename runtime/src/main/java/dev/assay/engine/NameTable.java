package dev.assay.engine;

import org.jspecify.annotations.Nullable;

/** Finds the slot of a name, given as a string or as bytes of a document. */
public final class NameTable {
  private final Name[] names;

  // Both use open addressing, and are at most a quarter full.
  private final @Nullable Name[] byBytes;
  private final @Nullable Name[] byHashCode;

  public NameTable(String[] texts) {
    names = new Name[texts.length];
    byBytes = new Name[Integer.highestOneBit(texts.length | 1) << 3];
    byHashCode = new Name[byBytes.length];
    for (int slot = 0; slot < texts.length; slot++) {
      Name name = new Name(texts[slot], slot);
      names[slot] = name;
      insert(byHashCode, spread(name.text.hashCode()), name);
      if (name.quoted.length > 0) {
        insert(byBytes, spread(name.first + name.second), name);
      }
    }
  }

  private static int spread(long hash) {
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 44);
  }

  private static void insert(@Nullable Name[] cells, int hash, Name name) {
    int cell = hash;
    while (cells[cell & (cells.length - 1)] != null) {
      cell++;
    }
    cells[cell & (cells.length - 1)] = name;
  }

  public int size() {
    return names.length;
  }

  public String get(int slot) {
    return names[slot].text;
  }

  Name name(int slot) {
    return names[slot];
  }

  /** Returns the first slot with this name, or -1. */
  public int find(String text) {
    @Nullable Name[] cells = byHashCode;
    for (int cell = spread(text.hashCode()); ; cell++) {
      Name name = cells[cell & (cells.length - 1)];
      if (name == null || name.text.equals(text)) {
        return name == null ? -1 : name.slot;
      }
    }
  }

  /**
   * Returns the name that stands at {@code from} with its closing quote, or null. The two words are
   * the bytes there, with all after the first quote cleared.
   */
  public @Nullable Name find(long first, long second, byte[] json, int from) {
    @Nullable Name[] cells = byBytes;
    for (int cell = spread(first + second); ; cell++) {
      Name name = cells[cell & (cells.length - 1)];
      if (name == null
          || (name.first == first && name.second == second && name.matchesTail(json, from))) {
        return name;
      }
    }
  }
}
