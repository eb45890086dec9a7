package dev.assay.cli;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes any text apart into words, and joins words into names. */
final class Words {
  private static final Pattern BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{M}\\p{Nd}]+|(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");

  private static final Pattern LABEL = Pattern.compile("[@$#_]{0,2}[A-Za-z][\\w.:/ -]{0,59}(?<! )");

  private static final int MAX_LENGTH = 1000;

  private static final Pattern SECRET_WORDS =
      Pattern.compile(
          "(?:.*(?:password|secret|token)|passwd|pwd|(?:api)?key|auth|authorization|session|signature|cookie|credential)s?");

  private Words() {}

  /** Returns whether text could be a tag or an enum's constant: short, and without odd signs. */
  static boolean isLabel(String text) {
    return LABEL.matcher(text).matches() && text.chars().filter(c -> c == ' ').count() <= 2;
  }

  /** Returns whether a key's values may be credentials, which must not be copied into source. */
  static boolean namesSecret(String key) {
    List<String> words = of(key);
    return !words.isEmpty() && SECRET_WORDS.matcher(words.get(words.size() - 1)).matches();
  }

  /** Returns whether labels differ in more than their case and the signs between their words. */
  static boolean areDistinct(Set<String> labels) {
    return labels.stream().map(label -> String.join("", of(label))).distinct().count()
        == labels.size();
  }

  /** Returns the words in lower case. */
  static List<String> of(String text) {
    // Normalising takes quadratic time for some text, and no name uses more than this.
    String start = text.substring(0, Math.min(text.length(), MAX_LENGTH));
    return BREAK
        .splitAsStream(Normalizer.normalize(start, Normalizer.Form.NFKC))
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
