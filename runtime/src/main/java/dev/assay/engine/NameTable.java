package dev.assay.engine;

import org.jspecify.annotations.Nullable;

/** Finds the index of a name, given as a string or as bytes of a document. */
public final class NameTable {
  /** Whether any name has a dot or a bracket, and so spans several segments of a flat key. */
  public final boolean hasPaths;

  private final EncodedName[] names;

  // Both use open addressing, and are at most a quarter full.
  private final @Nullable EncodedName[] byBytes;
  private final @Nullable EncodedName[] byHashCode;

  public NameTable(String[] texts) {
    names = new EncodedName[texts.length];
    byBytes = new EncodedName[Integer.highestOneBit(texts.length | 1) << 3];
    byHashCode = new EncodedName[byBytes.length];
    String all = String.join("", texts);
    hasPaths = all.contains(".") || all.contains("[") || all.contains("]");
    for (int index = 0; index < texts.length; index++) {
      EncodedName name = new EncodedName(texts[index], index);
      names[index] = name;
      insert(byHashCode, spread(name.text.hashCode()), name);
      if (name.quoted.length > 0) {
        insert(byBytes, spread(name.first + name.second), name);
      }
    }
  }

  private static int spread(long hash) {
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 44);
  }

  private static void insert(@Nullable EncodedName[] cells, int hash, EncodedName name) {
    int cell = hash;
    while (cells[cell & (cells.length - 1)] != null) {
      cell++;
    }
    cells[cell & (cells.length - 1)] = name;
  }

  public int size() {
    return names.length;
  }

  public String get(int index) {
    return names[index].text;
  }

  EncodedName name(int index) {
    return names[index];
  }

  /** Returns the first index with this name, or -1. */
  public int find(String text) {
    @Nullable EncodedName[] cells = byHashCode;
    for (int cell = spread(text.hashCode()); ; cell++) {
      EncodedName name = cells[cell & (cells.length - 1)];
      if (name == null || name.text.equals(text)) {
        return name == null ? -1 : name.index;
      }
    }
  }

  /**
   * Returns the name that stands at {@code from} with its closing quote, or null. {@code first} and
   * {@code second} are the 16 bytes at that offset, with every byte after the first quote set to
   * zero.
   */
  public @Nullable EncodedName find(long first, long second, byte[] json, int from) {
    @Nullable EncodedName[] cells = byBytes;
    for (int cell = spread(first + second); ; cell++) {
      EncodedName name = cells[cell & (cells.length - 1)];
      if (name == null
          || (name.first == first && name.second == second && name.matchesTail(json, from))) {
        return name;
      }
    }
  }
}
