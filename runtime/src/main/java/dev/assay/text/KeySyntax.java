package dev.assay.text;

import dev.assay.report.Escapes;
import dev.assay.scalar.LetterCase;

/**
 * Finds the segments of a flat key: {@code a.b[0][c]}, or {@code A_B_0_C} in the environment. The
 * end of a segment is the offset just past it, its closing bracket included.
 */
final class KeySyntax {
  private KeySyntax() {}

  static boolean isBracketed(FlatEntry entry, KeyStyle style) {
    return style != KeyStyle.ENV && has(entry.key, entry.from, '[');
  }

  /** Returns the end of the next segment, or -1 if its brackets are malformed. */
  static int end(FlatEntry entry, KeyStyle style) {
    String key = entry.key;
    if (isBracketed(entry, style)) {
      int end = key.indexOf(']', entry.from) + 1;
      return end > 0 && isBoundary(key, end, style) ? end : -1;
    }
    int end = entry.from;
    while (!isBoundary(key, end, style)) {
      end++;
    }
    return end;
  }

  /** Returns the next segment without its brackets. */
  static String segment(FlatEntry entry, int end, KeyStyle style) {
    int bracket = isBracketed(entry, style) ? 1 : 0;
    return entry.key.substring(entry.from + bracket, end - bracket);
  }

  /** Returns where the segment after the one with this end begins, or {@link FlatEntry#DONE}. */
  static int after(String key, int end, KeyStyle style) {
    if (end == key.length()) {
      return FlatEntry.DONE;
    }
    int next = key.charAt(end) == '[' ? end : end + 1;
    while (style == KeyStyle.ENV && has(key, next, '_')) {
      next++;
    }
    return next;
  }

  private static boolean isBoundary(String key, int index, KeyStyle style) {
    if (index == key.length()) {
      return true;
    }
    char c = key.charAt(index);
    return style == KeyStyle.ENV ? c == '_' : c == '.' || c == '[';
  }

  /** Returns the end of a name if the key goes on with it, or else -1. It may span segments. */
  static int match(FlatEntry entry, String name, boolean exactly, KeyStyle style) {
    String key = entry.key;
    boolean bracketed = isBracketed(entry, style);
    int from = bracketed ? entry.from + 1 : entry.from;
    int end = exactly ? matchExactly(key, from, name) : matchLoosely(key, from, name, style);
    if (end >= 0 && bracketed) {
      end = has(key, end, ']') ? end + 1 : -1;
    }
    return end >= 0 && isBoundary(key, end, style) ? end : -1;
  }

  private static int matchExactly(String key, int from, String name) {
    for (int i = 0; i < name.length(); i++) {
      if (!has(key, from + i, name.charAt(i))) {
        return -1;
      }
    }
    return from + name.length();
  }

  private static int matchLoosely(String key, int from, String name, KeyStyle style) {
    int at = from;
    for (int i = 0; i < name.length(); i++) {
      char wanted = name.charAt(i);
      if (!isSeparator(wanted, style)) {
        while (at < key.length() && isSeparator(key.charAt(at), style)) {
          at++;
        }
        if (at == key.length() || fold(key.charAt(at++)) != fold(wanted)) {
          return -1;
        }
      }
    }
    boolean matched = at > from;
    while (style != KeyStyle.ENV && at < key.length() && isSeparator(key.charAt(at), style)) {
      at++;
    }
    return matched ? at : -1;
  }

  /** Maps one char to one, so the work is linear and offsets stay the same. */
  private static char fold(char c) {
    return Character.toLowerCase(Character.toUpperCase(c));
  }

  private static boolean has(String key, int index, char c) {
    return index < key.length() && key.charAt(index) == c;
  }

  /** In the environment a dot is a separator too, since a variable's name cannot have one. */
  private static boolean isSeparator(char c, KeyStyle style) {
    return c == '_' || c == '-' || c == ' ' || (c == '.' && style == KeyStyle.ENV);
  }

  static boolean isIndex(String segment) {
    for (int i = 0; i < segment.length(); i++) {
      if (segment.charAt(i) < '0' || segment.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  /** Returns the number of segments from an offset on. */
  static int depth(String key, int from, KeyStyle style) {
    int depth = 1;
    boolean bracketed = has(key, from, '[');
    for (int i = from + 1; i < key.length(); i++) {
      char c = key.charAt(i);
      depth += isBoundary(key, i, style) && !(bracketed && c == '.') ? 1 : 0;
      bracketed = c == '[' || (bracketed && c != ']');
    }
    return depth;
  }

  /** Returns the name of the environment variable for a path. A run of capitals is one word. */
  static String variable(String prefix, Object[] path) {
    StringBuilder words = new StringBuilder();
    for (Object segment : path) {
      String name = Escapes.shortened(segment.toString());
      words.append(words.isEmpty() ? "" : "_");
      for (int i = 0; i < name.length(); i++) {
        char c = name.charAt(i);
        if (i > 0 && Character.isUpperCase(c) && Character.isLetterOrDigit(name.charAt(i - 1))) {
          boolean beforeSmall = i + 1 < name.length() && Character.isLowerCase(name.charAt(i + 1));
          words.append(beforeSmall || !Character.isUpperCase(name.charAt(i - 1)) ? "_" : "");
        }
        words.append(isSeparator(c, KeyStyle.ENV) ? '_' : c);
      }
    }
    return Escapes.printable(prefix + LetterCase.upper(words.toString()));
  }
}
