package dev.assay.processor.pattern;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** An immutable set of code points, held as ascending ranges. */
final class CodePoints {
  /** One past the last code point. */
  static final int LIMIT = Character.MAX_CODE_POINT + 1;

  static final CodePoints NONE = new CodePoints(new int[0]);
  static final CodePoints ALL = range(0, Character.MAX_CODE_POINT);
  static final CodePoints ASCII = range(0, 127);
  static final CodePoints DIGITS = range('0', '9');
  static final CodePoints WORD =
      DIGITS.union(range('A', 'Z')).union(range('a', 'z')).union(of('_'));
  static final CodePoints LINE_TERMINATORS = of('\n', '\r', 0x85, 0x2028, 0x2029);
  static final CodePoints VERTICAL_SPACE = LINE_TERMINATORS.union(of(0x0B, '\f'));
  static final CodePoints HIGH_SURROGATES = range(0xD800, 0xDBFF);
  static final CodePoints LOW_SURROGATES = range(0xDC00, 0xDFFF);
  static final CodePoints SURROGATES = HIGH_SURROGATES.union(LOW_SURROGATES);

  /** The points at which membership flips, starting from outside. */
  private final int[] edges;

  private final int hash;

  private CodePoints(int[] edges) {
    this.edges = edges;
    this.hash = Arrays.hashCode(edges);
  }

  static CodePoints range(int first, int last) {
    return new CodePoints(new int[] {first, last + 1});
  }

  static CodePoints of(int... members) {
    CodePoints set = NONE;
    for (int member : members) {
      set = set.union(range(member, member));
    }
    return set;
  }

  /** The members of a predicate whose answer can change only at the ascending {@code points}. */
  static CodePoints sample(IntStream points, IntPredicate member) {
    IntStream.Builder edges = IntStream.builder();
    boolean inside = false;
    for (var remaining = points.iterator(); remaining.hasNext(); ) {
      int point = remaining.nextInt();
      if (point < LIMIT && member.test(point) != inside) {
        edges.add(point);
        inside = !inside;
      }
    }
    if (inside) {
      edges.add(LIMIT);
    }
    return new CodePoints(edges.build().toArray());
  }

  IntStream edges() {
    return Arrays.stream(edges);
  }

  int rangeCount() {
    return edges.length / 2;
  }

  int first(int range) {
    return edges[2 * range];
  }

  int last(int range) {
    return edges[2 * range + 1] - 1;
  }

  boolean isEmpty() {
    return edges.length == 0;
  }

  boolean contains(int codePoint) {
    int found = Arrays.binarySearch(edges, codePoint);
    return (found >= 0 ? found + 1 : -found - 1) % 2 == 1;
  }

  boolean containsAll(CodePoints other) {
    return other.minus(this).isEmpty();
  }

  boolean intersects(CodePoints other) {
    return !minus(other).equals(this);
  }

  CodePoints union(CodePoints other) {
    return isEmpty() ? other : merge(other, true);
  }

  CodePoints minus(CodePoints other) {
    return merge(other, false);
  }

  CodePoints complement() {
    return ALL.minus(this);
  }

  private CodePoints merge(CodePoints other, boolean add) {
    int[] merged = new int[edges.length + other.edges.length];
    int size = 0;
    for (int i = 0, j = 0; i < edges.length || j < other.edges.length; ) {
      int mine = i < edges.length ? edges[i] : Integer.MAX_VALUE;
      int theirs = j < other.edges.length ? other.edges[j] : Integer.MAX_VALUE;
      i += mine <= theirs ? 1 : 0;
      j += theirs <= mine ? 1 : 0;
      boolean inside = j % 2 == 1 ? add : i % 2 == 1;
      if (inside != (size % 2 == 1)) {
        merged[size++] = Math.min(mine, theirs);
      }
    }
    return new CodePoints(Arrays.copyOf(merged, size));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CodePoints that && Arrays.equals(edges, that.edges);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
