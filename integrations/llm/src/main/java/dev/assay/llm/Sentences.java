package dev.assay.llm;

import java.util.List;
import java.util.stream.Collectors;

/** Builds descriptions. */
final class Sentences {
  private Sentences() {}

  /** Puts one text after another, and ends the first with a full stop if it has no ending. */
  static String join(String first, String second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first + second;
    }
    return first + (".!?".indexOf(first.charAt(first.length() - 1)) < 0 ? ". " : " ") + second;
  }

  static String list(List<?> values) {
    return values.stream().map(Json::print).collect(Collectors.joining(", "));
  }
}
