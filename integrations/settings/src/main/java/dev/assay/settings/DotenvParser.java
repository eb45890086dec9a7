package dev.assay.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the syntax that the common readers of {@code .env} files agree on. */
final class DotenvParser {
  /** One {@code NAME=text}. It is literal if it stood in single quotes. */
  record Assignment(String name, String text, boolean literal, int number) {}

  private static final Pattern IGNORED_LINE =
      Pattern.compile("[\\h\uFEFF]*+(?:#[^\n]*+)?(?:\n|\\z)");
  private static final Pattern NAME =
      Pattern.compile("[\\h\uFEFF]*+(?:export\\h++(?!=))?([A-Za-z_][\\w.-]*+)\\h*+=");
  private static final Pattern QUOTE = Pattern.compile("\\h*+([\"'‘“„])");
  private static final Pattern SINGLE_QUOTED = Pattern.compile("([^']*+)'");
  private static final Pattern DOUBLE_QUOTED = Pattern.compile("(?s)((?:[^\"\\\\]++|\\\\.)*+)\"");
  private static final Pattern REST_OF_LINE = Pattern.compile("[^\n]*+");
  private static final Pattern COMMENT = Pattern.compile("\\h#");
  private static final Pattern EDGE_SPACES = Pattern.compile("^\\h++|(?<!\\h)\\h++$");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([nrt\"\\\\$])");

  private final Path file;
  private final String text;
  private int at;
  private int line = 1;

  private DotenvParser(Path file, String text) {
    this.file = file;
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
  }

  static List<Assignment> parse(Path file, String text) throws UnreadableFile {
    DotenvParser parser = new DotenvParser(file, text);
    List<Assignment> assignments = new ArrayList<>();
    while (parser.at < parser.text.length()) {
      if (parser.take(IGNORED_LINE) == null) {
        assignments.add(parser.assignment());
      }
    }
    return assignments;
  }

  private Assignment assignment() throws UnreadableFile {
    int number = line;
    String name = require(NAME, number, "has a line that is not NAME=value or a comment").group(1);
    Matcher quote = take(QUOTE);
    if (quote == null) {
      String rest = COMMENT.split(Objects.requireNonNull(take(REST_OF_LINE)).group(), 2)[0];
      String value = EDGE_SPACES.matcher(rest).replaceAll("");
      return new Assignment(
          name, value.replace("\\${", Variables.ESCAPED_DOLLAR + "{"), false, number);
    }
    boolean single = quote.group(1).equals("'");
    if (!single && !quote.group(1).equals("\"")) {
      throw UnreadableFile.syntax(file, number, "has a typographic quote; use straight quotes");
    }
    Pattern body = single ? SINGLE_QUOTED : DOUBLE_QUOTED;
    String value = require(body, number, "has a quote that is never closed").group(1);
    require(IGNORED_LINE, number, "has a quote that is not closed, or text after a closing quote");
    return new Assignment(name, single ? value : unescape(value), single, number);
  }

  /** Any other backslash stays, as in a shell. */
  private static String unescape(String value) {
    return ESCAPE
        .matcher(value)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    switch (escape.group(1)) {
                      case "n" -> "\n";
                      case "r" -> "\r";
                      case "t" -> "\t";
                      case "$" -> Variables.ESCAPED_DOLLAR;
                      default -> escape.group(1);
                    }));
  }

  private Matcher require(Pattern pattern, int number, String otherwise) throws UnreadableFile {
    Matcher found = take(pattern);
    if (found == null) {
      throw UnreadableFile.syntax(file, number, otherwise);
    }
    return found;
  }

  private @Nullable Matcher take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    for (; at < matcher.end(); at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
    return matcher;
  }
}
