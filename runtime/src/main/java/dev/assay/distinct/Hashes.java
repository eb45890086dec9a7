package dev.assay.distinct;

/**
 * A set of well-mixed 64-bit hashes in little more than their eight bytes each. It has many tables,
 * which grow one at a time and by small steps.
 */
final class Hashes {
  /** Open addressing, where 0 is a free cell. A table's first cell counts its hashes instead. */
  private final long[][] tables = new long[64][2];

  /** Returns whether the hash is new, and adds it if so. */
  boolean add(long hash) {
    int part = (int) (hash >>> 58);
    long[] table = tables[part];
    if (10 * table[0] >= 9L * (table.length - 2)) {
      tables[part] = new long[table.length + table.length / 16 + 16];
      for (int cell = 1; cell < table.length; cell++) {
        insert(tables[part], table[cell]);
      }
    }
    return insert(tables[part], hash == 0 ? 1 : hash);
  }

  private static boolean insert(long[] table, long hash) {
    int cell = 1 + (int) (((hash & 0xFFFF_FFFFL) * (table.length - 1)) >>> 32);
    while (hash != 0 && table[cell] != hash) {
      if (table[cell] == 0) {
        table[cell] = hash;
        table[0]++;
        return true;
      }
      cell = cell + 1 < table.length ? cell + 1 : 1;
    }
    return false;
  }
}
