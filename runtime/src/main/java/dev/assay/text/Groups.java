package dev.assay.text;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the places that have the same label, and keeps their order. A label is a number, a name
 * in the buffer, or {@link #APPENDED}. Names are sorted, not hashed, so input cannot make them
 * collide.
 */
final class Groups {
  /** The label of a list's item that has no index. Each such place is a group of its own. */
  static final int APPENDED = -1;

  /** The label of the group that {@link #next} came to, its name, and its range of cells. */
  int label;

  @Nullable String name;
  int from;
  int to;

  /** For each run of equal labels: the label, the number of its places, and those places. */
  int[] cells = new int[16];

  final EntryBuffer entries;
  private int length;
  private int runCount;
  private int lastRun;

  /** Whether the labels came in ascending order, so that each run is a whole group. */
  private boolean ascending;

  Groups(EntryBuffer entries) {
    this.entries = entries;
  }

  /** Returns the label for a name that runs from an offset to its place, less a closing bracket. */
  static int name(int from, boolean bracketed) {
    return ~(from << 1 | (bracketed ? 1 : 0));
  }

  Groups begin() {
    length = 0;
    runCount = 0;
    to = 0;
    ascending = true;
    return this;
  }

  void add(int newLabel, int place) {
    if (length + 3 > cells.length) {
      cells = Arrays.copyOf(cells, length < 1024 ? 4 * length : length + length / 8);
    }
    cells[length] = newLabel;
    cells[length + 1] = 1;
    cells[length + 2] = place;
    int comparison = runCount == 0 ? -1 : compare(lastRun, length);
    if (comparison == 0) {
      cells[length++] = place;
      cells[lastRun + 1]++;
    } else {
      ascending &= comparison < 0;
      lastRun = length;
      length += 3;
      runCount++;
    }
  }

  /** Ends the adding. The groups will come in the order of their labels, or else of the input. */
  void end(boolean byLabel) {
    if (ascending) {
      return;
    }
    int[] runs = new int[runCount];
    for (int i = 1; i < runs.length; i++) {
      runs[i] = endOf(runs[i - 1]);
    }
    sort(runs, 0, runs.length, new int[runs.length / 2], this::compare);
    // For each label, the index of the first of its runs.
    int[] firsts = new int[runs.length];
    int count = 0;
    for (int i = 0; i < runs.length; i++) {
      if (i == 0 || compare(runs[i - 1], runs[i]) != 0) {
        firsts[count++] = i;
      }
    }
    if (!byLabel) {
      sort(firsts, 0, count, new int[count / 2], (a, b) -> runs[a] - runs[b]);
    }
    int[] joined = new int[length];
    length = 0;
    for (int next = 0; next < count; next++) {
      int first = firsts[next];
      int group = length;
      joined[group] = cells[runs[first]];
      length += 2;
      for (int i = first; i < runs.length && compare(runs[first], runs[i]) == 0; i++) {
        System.arraycopy(cells, runs[i] + 2, joined, length, cells[runs[i] + 1]);
        length += cells[runs[i] + 1];
      }
      joined[group + 1] = length - group - 2;
    }
    cells = joined;
  }

  /** Moves to the next group; false at the end. */
  boolean next() {
    if (to == length) {
      return false;
    }
    label = cells[to];
    name = label < APPENDED ? nameOf(to) : null;
    from = to + 2;
    to = endOf(to);
    return true;
  }

  private String nameOf(int run) {
    return entries.string(entries.find(nameStart(run)), nameStart(run), nameEnd(run));
  }

  private int endOf(int run) {
    return run + 2 + cells[run + 1];
  }

  private int nameStart(int run) {
    return ~cells[run] >> 1;
  }

  private int nameEnd(int run) {
    return KeyScanner.offset(cells[run + 2]) - (~cells[run] & 1);
  }

  /** A stable merge sort. The JDK sorts ints only by their own value. */
  private static void sort(int[] all, int low, int high, int[] spare, IntBinaryOperator order) {
    int middle = (low + high) >>> 1;
    if (middle > low) {
      sort(all, low, middle, spare, order);
      sort(all, middle, high, spare, order);
      System.arraycopy(all, low, spare, 0, middle - low);
      for (int left = 0, right = middle, at = low; left < middle - low; at++) {
        boolean takesRight = right < high && order.applyAsInt(spare[left], all[right]) > 0;
        all[at] = takesRight ? all[right++] : spare[left++];
      }
    }
  }

  /** Numbers come first and appended items last. Shorter names are less, as with numerals. */
  private int compare(int a, int b) {
    if (cells[a] >= APPENDED || cells[b] >= APPENDED) {
      return cells[a] == APPENDED && cells[b] == APPENDED
          ? a - b
          : Integer.compareUnsigned(cells[a], cells[b]);
    }
    int longer = (nameEnd(a) - nameStart(a)) - (nameEnd(b) - nameStart(b));
    byte[] bytes = entries.bytes;
    return longer != 0
        ? longer
        : Arrays.compare(bytes, nameStart(a), nameEnd(a), bytes, nameStart(b), nameEnd(b));
  }
}
