package dev.assay.processor.pattern;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Unicode's general categories, whose short names Java and ECMA-262 share. */
final class GeneralCategories {
  /** Indexed by {@link Character#getType(int)}, which never returns 17. */
  private static final String NAMES =
      "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--CoCsPdPsPePcPoSmScSkSoPiPf";

  /** The major categories come first, so that they are preferred to their parts. */
  static final Map<String, CodePoints> BY_NAME = scan();

  private GeneralCategories() {}

  private static Map<String, CodePoints> scan() {
    int[] changes =
        IntStream.range(0, CodePoints.LIMIT)
            .filter(c -> c == 0 || Character.getType(c) != Character.getType(c - 1))
            .toArray();
    Map<String, CodePoints> categories = new LinkedHashMap<>();
    for (int length = 1; length <= 2; length++) {
      for (int change : changes) {
        int offset = 2 * Character.getType(change);
        categories.computeIfAbsent(
            NAMES.substring(offset, offset + length),
            name ->
                CodePoints.sample(
                    IntStream.of(changes), c -> NAMES.startsWith(name, 2 * Character.getType(c))));
      }
    }
    return categories;
  }
}
