package dev.assay.settings;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/**
 * Reads a {@code .properties} file one entry at a time, since {@link Properties} keeps no lines.
 */
final class PropertiesFile {
  private PropertiesFile() {}

  static Value read(Path file, String text, Layer.Context context) throws UnreadableFile {
    Map<String, Value> values = new LinkedHashMap<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      int number = i + 1;
      StringBuilder entry = new StringBuilder(lines.get(i));
      boolean comment = lines.get(i).matches("(?s)[ \t\f]*+[#!].*");
      while (!comment && continues(lines.get(i)) && i + 1 < lines.size()) {
        entry.append('\n').append(lines.get(++i));
      }
      Properties one = load(entry.toString(), file, number);
      for (String key : one.stringPropertyNames()) {
        values.put(
            key, context.variables().expand(one.getProperty(key), file + ", line " + number));
      }
    }
    FlatTree tree = new FlatTree(KeyStyle.DOTTED, context);
    values.forEach(tree::addAny);
    return tree.build();
  }

  /** A line goes on if it ends in a backslash that is not itself escaped. */
  private static boolean continues(String line) {
    int backslashes = 0;
    while (backslashes < line.length() && line.charAt(line.length() - 1 - backslashes) == '\\') {
      backslashes++;
    }
    return backslashes % 2 == 1;
  }

  private static Properties load(String entry, Path file, int line) throws UnreadableFile {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(entry));
      return properties;
    } catch (IllegalArgumentException | IOException e) {
      throw UnreadableFile.syntax(
          file, line, "has a malformed Unicode escape; write a backslash as two");
    }
  }
}
