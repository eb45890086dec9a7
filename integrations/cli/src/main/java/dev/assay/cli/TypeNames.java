package dev.assay.cli;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Names the records of one source file. The names are ASCII, since files are named after them. */
final class TypeNames {
  /** What the source imports or takes from {@code java.lang}, and the generated facade. */
  private static final Set<String> IN_USE =
      Set.of(
          "Object",
          "String",
          "Boolean",
          "Long",
          "Record",
          "List",
          "Map",
          "Optional",
          "Instant",
          "LocalDate",
          "LocalDateTime",
          "LocalTime",
          "OffsetDateTime",
          "BigDecimal",
          "BigInteger",
          "Fallback",
          "Secret",
          "Enum",
          "Class",
          "Override",
          "System",
          "OneOrMany",
          "Email",
          "Name",
          "Naming",
          "Rest",
          "Parseable",
          "Parsers");

  private static final Set<String> RESTRICTED =
      Set.of("var", "yield", "record", "sealed", "permits", "Parsers");
  private static final int LONGEST = 40;

  /** In lower case, as some file systems compare them. */
  private final Set<String> taken = new HashSet<>();

  TypeNames(String root) {
    isFree(root);
  }

  static boolean isLegal(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && !RESTRICTED.contains(name);
  }

  static String forFile(String file) {
    String base = file.replaceAll("(?s).*[/\\\\]", "").replaceAll("[-_ 0-9]*\\.[^.]*$", "");
    String name = stem(singular(base), "Sample");
    return IN_USE.contains(name) ? name + "Sample" : name;
  }

  /** Returns a new name for the record under a key; with its owner's, if the name is taken. */
  String claim(String key, String owner) {
    String stem = stem(key, "Item");
    if (!IN_USE.contains(stem) && isFree(stem)) {
      return stem;
    }
    String longer = stem(owner + " " + stem, stem);
    String name = longer;
    for (int number = 2; IN_USE.contains(name) || !isFree(name); number++) {
      name = longer + number;
    }
    return name;
  }

  /** Returns the words in which all keys end, as {@code address}; or else the first key. */
  static String commonEnding(List<String> keys) {
    List<String> ending = Words.of(keys.get(0));
    for (String key : keys) {
      List<String> words = Words.of(key);
      while (!ending.equals(
          words.subList(Math.max(0, words.size() - ending.size()), words.size()))) {
        ending = ending.subList(1, ending.size());
      }
    }
    return ending.isEmpty() ? keys.get(0) : String.join(" ", ending);
  }

  private boolean isFree(String name) {
    return taken.add(name.toLowerCase(Locale.ROOT));
  }

  private static String stem(String text, String fallback) {
    String ascii =
        Normalizer.normalize(text.replace("ß", "ss"), Normalizer.Form.NFKD)
            .replaceAll("\\P{ASCII}", "");
    String name = Words.pascal(Words.of(ascii));
    name = SourceVersion.isIdentifier(name) ? name : fallback + name;
    return name.substring(0, Math.min(name.length(), LONGEST));
  }

  /** Covers the regular English plurals; a miss only makes for a clumsier name. */
  static String singular(String key) {
    String lower = key.toLowerCase(Locale.ROOT);
    if (lower.endsWith("ies")) {
      return key.substring(0, key.length() - 3) + "y";
    }
    if (List.of("sses", "xes", "ches", "shes", "tuses").stream().anyMatch(lower::endsWith)) {
      return key.substring(0, key.length() - 2);
    }
    boolean plural =
        lower.endsWith("s") && List.of("ss", "us", "is").stream().noneMatch(lower::endsWith);
    return plural ? key.substring(0, key.length() - 1) : key;
  }
}
