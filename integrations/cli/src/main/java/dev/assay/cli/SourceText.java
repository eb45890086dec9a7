package dev.assay.cli;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The imports and literals of one source file. */
final class SourceText {
  private static final Pattern VISIBLE = Pattern.compile("[^\\p{C}\\p{Z}]");

  private final String rootName;
  private final Set<String> imports = new TreeSet<>();

  SourceText(String rootName) {
    this.rootName = rootName;
  }

  /** Returns how to write a class, and imports it. Only the root can have taken its name. */
  String name(Class<?> type) {
    if (type.getSimpleName().equals(rootName)) {
      return type.getName();
    }
    if (!type.getPackageName().equals("java.lang")) {
      imports.add(type.getName());
    }
    return type.getSimpleName();
  }

  String file(String packageName, String declaration) {
    return (packageName.isEmpty() ? "" : "package " + packageName + ";\n\n")
        + imports.stream().map(name -> "import " + name + ";\n").collect(Collectors.joining())
        + "\n"
        + declaration;
  }

  /** Indents every line that has text. {@link String#indent} would pad the empty ones too. */
  static String indent(String lines, int spaces) {
    return lines.replaceAll("(?md)^(?=.)", " ".repeat(spaces));
  }

  /** Returns a string literal in which every character that cannot be seen is escaped. */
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
