package dev.assay.processor.pattern;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a literal matches under {@code (?i)} and {@code (?iu)}. */
final class CaseFolding {
  private CaseFolding() {}

  /**
   * The code points that match a literal. Java folds a literal that stands alone only if it has two
   * cases, but always folds one in a run: {@code ß} matches {@code ẞ} only in a run.
   */
  static CodePoints variants(int literal, int flags, boolean inRun) {
    if ((flags & Pattern.CASE_INSENSITIVE) == 0) {
      return CodePoints.of(literal);
    }
    if ((flags & Pattern.UNICODE_CASE) == 0) {
      return literal < 128
          ? CodePoints.of(Character.toLowerCase(literal), Character.toUpperCase(literal))
          : CodePoints.of(literal);
    }
    int folded = fold(literal);
    if (!inRun && folded == Character.toUpperCase(literal)) {
      return CodePoints.of(literal);
    }
    return Unicode.BY_FOLD.getOrDefault(folded, List.of()).stream()
        .map(CodePoints::of)
        .reduce(CodePoints.of(folded), CodePoints::union);
  }

  /** Every code point that has another case. */
  static IntStream cased() {
    return Unicode.BY_FOLD.values().stream().flatMap(List::stream).mapToInt(c -> c);
  }

  private static int fold(int c) {
    return Character.toLowerCase(Character.toUpperCase(c));
  }

  /** Computed on first use, because few builds need it. */
  private static final class Unicode {
    static final Map<Integer, List<Integer>> BY_FOLD =
        IntStream.range(0, CodePoints.LIMIT)
            .filter(c -> fold(c) != c || Character.toUpperCase(c) != c)
            .boxed()
            .collect(groupingBy(CaseFolding::fold));
  }
}
