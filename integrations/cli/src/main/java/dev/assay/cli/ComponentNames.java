package dev.assay.cli;

import dev.assay.annotations.Naming;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Gives each key of one record a legal name of its own. */
final class ComponentNames {
  private static final Set<String> FORBIDDEN =
      Set.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  /** Names whose words are beyond doubt: no run of capitals, no sign, no other alphabet. */
  private static final Pattern PLAIN =
      Pattern.compile("[a-z][a-z0-9]*+(?:[A-Z][a-z0-9]++)*+[A-Z]?");

  private static final int LONGEST = 60;

  private final Set<String> taken = new HashSet<>();

  String claim(String key) {
    String stem = stem(key);
    String name = stem;
    for (int number = 2; !taken.add(name); number++) {
      name = stem + number;
    }
    return name;
  }

  private static String stem(String key) {
    StringBuilder letters = new StringBuilder();
    Words.camel(Words.of(key))
        .codePoints()
        .filter(Character::isJavaIdentifierPart)
        .limit(LONGEST)
        .forEach(letters::appendCodePoint);
    String name = letters.toString();
    if (!SourceVersion.isIdentifier(name)) {
      return "key" + name;
    }
    return SourceVersion.isKeyword(name) || FORBIDDEN.contains(name) ? name + "Value" : name;
  }

  /** Returns the style that spells the most of these keys; the first of those that tie. */
  static Naming commonestStyle(Collection<String> keys) {
    Naming best = Naming.AS_DECLARED;
    long most = 0;
    for (Naming style : Naming.values()) {
      long spelt = keys.stream().filter(key -> spells(style, stem(key), key)).count();
      best = spelt > most ? style : best;
      most = Math.max(most, spelt);
    }
    return best;
  }

  /** Returns whether a component of this name is sure to get this key without {@code @Name}. */
  static boolean spells(Naming style, String name, String key) {
    if (style != Naming.AS_DECLARED && !PLAIN.matcher(name).matches()) {
      return false;
    }
    List<String> words = Words.of(name);
    return key.equals(
        switch (style) {
          case AS_DECLARED -> name;
          case SNAKE_CASE -> String.join("_", words);
          case KEBAB_CASE -> String.join("-", words);
          case SCREAMING_SNAKE_CASE -> String.join("_", words).toUpperCase(Locale.ROOT);
          case PASCAL_CASE -> Words.pascal(words);
        });
  }
}
