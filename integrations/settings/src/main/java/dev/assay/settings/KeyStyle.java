package dev.assay.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a layer without nesting spells the path of a setting in one key. */
enum KeyStyle {
  /** {@code DB_MAX_POOL}, {@code HOSTS_0}. */
  VARIABLE("_"),
  /** {@code db.max-pool}, {@code hosts[0]}. */
  DOTTED(".[]"),
  /** Any of the two, {@code db-max-pool}, or {@code db/max-pool} in a subdirectory. */
  FILE_NAME("._-/\\");

  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{N}<>]+|(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private final String separators;

  KeyStyle(String separators) {
    this.separators = separators;
  }

  /**
   * Returns every path that a key stands for: none if it is unknown, and two where a record has
   * both {@code dbUrl} and {@code db.url}. A path holds keys and indexes.
   */
  List<List<Object>> resolve(String key, InputShape shape, int depthLeft) {
    if (key.isEmpty() || depthLeft == 0) {
      return key.isEmpty() && !shape.equals(InputShape.UNKNOWN) ? List.of(List.of()) : List.of();
    }
    List<List<Object>> paths = new ArrayList<>();
    for (InputShape.Field field : shape.fields()) {
      field.keys().stream()
          .map(name -> after(name, key))
          .filter(Objects::nonNull)
          .distinct()
          .forEach(rest -> paths.addAll(under(field.key(), rest, field.shape(), depthLeft)));
    }
    if (!paths.isEmpty()) {
      return paths;
    }
    // Brackets hold one segment, whatever is in it.
    boolean bracketed = key.startsWith("[") && key.indexOf(']') > 0;
    int end = bracketed ? key.indexOf(']') : endOfSegment(key);
    String segment = key.substring(bracketed ? 1 : 0, end);
    if (shape.isList() && segment.matches("[0-9]{1,9}")) {
      int index = Integer.parseInt(segment);
      return under(index, rest(key, end), shape.item(index), depthLeft);
    }
    InputShape entry = shape.entry();
    if (entry == null) {
      return List.of();
    }
    return entry.isText() && !entry.takes(Object.class) && !bracketed
        ? List.of(List.of(key))
        : under(segment, rest(key, end), entry, depthLeft);
  }

  private List<List<Object>> under(Object segment, String rest, InputShape shape, int depthLeft) {
    return resolve(rest, shape, depthLeft - 1).stream()
        .map(path -> Stream.concat(Stream.of(segment), path.stream()).toList())
        .toList();
  }

  /** Returns the path of an unknown key: the records that it names, and then the rest of it. */
  List<Object> unknownPath(String key, InputShape shape, int depthLeft) {
    for (InputShape.Field field : shape.fields()) {
      String rest = after(field.key(), key);
      if (rest != null && !rest.isEmpty() && field.shape().isRecord() && depthLeft > 1) {
        List<Object> below = unknownPath(rest, field.shape(), depthLeft - 1);
        return Stream.concat(Stream.of(field.key()), below.stream()).toList();
      }
    }
    return List.of(this == VARIABLE ? key.toLowerCase(Locale.ROOT) : key);
  }

  /** Returns what follows a name at the start of a key, or null if the key begins otherwise. */
  private @Nullable String after(String name, String key) {
    int at = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (isFiller(c) || (this == VARIABLE && !Character.isLetterOrDigit(c))) {
        continue;
      }
      while (at < key.length() && isFiller(key.charAt(at))) {
        at++;
      }
      if (!key.regionMatches(true, at++, name, i, 1)) {
        return null;
      }
    }
    return at == key.length() || isSeparator(key.charAt(at)) ? rest(key, at) : null;
  }

  private int endOfSegment(String key) {
    int end = 0;
    while (end < key.length() && !isSeparator(key.charAt(end))) {
      end++;
    }
    return end;
  }

  private String rest(String key, int from) {
    int at = from;
    while (at < key.length() && isSeparator(key.charAt(at)) && key.charAt(at) != '[') {
      at++;
    }
    return key.substring(at);
  }

  private boolean isSeparator(char c) {
    return separators.indexOf(c) >= 0;
  }

  private static boolean isFiller(char c) {
    return c == '_' || c == '-' || c == ' ';
  }

  /** Returns whether two names differ only in case and in the signs between their words. */
  static boolean alike(String first, String second) {
    return String.join("", words(first)).equalsIgnoreCase(String.join("", words(second)));
  }

  /** Returns a prefix that is empty or ends in an underscore. */
  static String prefix(String given) {
    return given.isEmpty() || given.endsWith("_") ? given : given + "_";
  }

  static String variable(String prefix, List<String> path) {
    return prefix + String.join("_", words(String.join("_", path))).toUpperCase(Locale.ROOT);
  }

  static String argument(List<String> path) {
    return path.stream()
        .map(key -> key.matches("[\\w -]+") ? String.join("-", words(key)) : key)
        .collect(Collectors.joining(".", "--", ""))
        .toLowerCase(Locale.ROOT);
  }

  private static List<String> words(String name) {
    return WORD_BREAK.splitAsStream(name).filter(word -> !word.isEmpty()).toList();
  }
}
