package dev.assay.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Tightens JavaPoet's layout to what a person would write. It changes only white space. */
final class SourceLayout {
  private static final int WIDTH = 100;

  private SourceLayout() {}

  static List<String> tighten(List<String> lines) {
    List<String> tight = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String text = line.strip();
      boolean javadoc = text.equals("/**");
      if (javadoc || (text.startsWith("@") && (text.endsWith("(") || text.endsWith("({")))) {
        int last = i + 1;
        while (!isCloser(lines.get(last).strip())) {
          last++;
        }
        String joined = line + join(lines.subList(i + 1, last), javadoc) + lines.get(last).strip();
        if (joined.length() <= WIDTH) {
          tight.add(joined);
          i = last;
          continue;
        }
      }
      if (!(text.isEmpty() && i + 1 < lines.size() && isPlainField(lines.get(i + 1)))) {
        tight.add(line);
      }
    }
    return tight;
  }

  private static boolean isCloser(String text) {
    return text.equals("*/") || text.equals(")") || text.equals("})");
  }

  private static String join(List<String> lines, boolean javadoc) {
    String text =
        lines.stream()
            .map(line -> line.strip().substring(javadoc ? 1 : 0).strip())
            .collect(Collectors.joining(" "));
    return javadoc ? " " + text + " " : text;
  }

  /** A field without a comment stands directly under the one before it. */
  private static boolean isPlainField(String line) {
    return (line.startsWith("  private static final ") || line.startsWith("  static final "))
        && !line.contains(" class ");
  }
}
