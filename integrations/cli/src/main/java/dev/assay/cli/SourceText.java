package dev.assay.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The details of source that people will edit, which JavaPoet has no setting for. */
final class SourceText {
  private static final Pattern VISIBLE = Pattern.compile("[^\\p{C}\\p{Z}]");

  /** The first two choices match the commas that part no components, so as to pass over them. */
  private static final Pattern BREAK =
      Pattern.compile(
          "\"(?:[^\"\\\\]|\\\\.)*+\"|<String,|(?<comma>,)\\s+"
              + "|(?<header>(?<indent> *)public record [^(]++\\()(?!\\))");

  private SourceText() {}

  static String oneComponentPerLine(String source) {
    StringBuilder text = new StringBuilder();
    String newLine = "";
    Matcher found = BREAK.matcher(source);
    while (found.find()) {
      String replacement = found.group();
      if (found.group("header") != null) {
        newLine = "\n    " + found.group("indent");
        replacement += newLine;
      } else if (found.group("comma") != null) {
        replacement = "," + newLine;
      }
      found.appendReplacement(text, Matcher.quoteReplacement(replacement));
    }
    return found.appendTail(text).toString();
  }

  /** JavaPoet's own literals split at line breaks, and keep characters that no one can see. */
  static String literal(String key) {
    StringBuilder literal = new StringBuilder("\"");
    for (int c : key.codePoints().toArray()) {
      int named = "\"\\\n\r\t".indexOf(c);
      if (named >= 0) {
        literal.append('\\').append("\"\\nrt".charAt(named));
      } else if (c == ' ' || VISIBLE.matcher(Character.toString(c)).matches()) {
        literal.appendCodePoint(c);
      } else {
        Character.toString(c).chars().forEach(unit -> literal.append("\\u%04x".formatted(unit)));
      }
    }
    return literal.append('"').toString();
  }
}
