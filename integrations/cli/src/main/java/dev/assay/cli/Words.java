package dev.assay.cli;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes any text apart into words, and joins words into names. */
final class Words {
  private static final Pattern BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{M}\\p{Nd}]+|(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");

  private Words() {}

  /** Returns the words in lower case. */
  static List<String> of(String text) {
    return BREAK
        .splitAsStream(Normalizer.normalize(text, Normalizer.Form.NFKC))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  static String camel(List<String> words) {
    return words.isEmpty() ? "" : words.get(0) + pascal(words.subList(1, words.size()));
  }

  static String pascal(List<String> words) {
    return words.stream().map(Words::capitalised).collect(Collectors.joining());
  }

  private static String capitalised(String word) {
    int first = word.codePointAt(0);
    return Character.toString(Character.toUpperCase(first))
        + word.substring(Character.charCount(first));
  }
}
