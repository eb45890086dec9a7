package dev.assay.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The text of a generated class. */
final class Sources {
  private static final String LANG_IMPORT = "import java.lang.";

  private Sources() {}

  /** {@code exists} tells which classes the package has. */
  static String of(ClassName name, TypeSpec type, Predicate<ClassName> exists) {
    StringBuilder text = new StringBuilder();
    List<String> lines =
        JavaFile.builder(name.packageName(), type)
            .build()
            .toString()
            .lines()
            .filter(line -> !isNeedlessImport(line, name, exists))
            .toList();
    SourceLayout.tighten(lines).forEach(line -> appendAscii(line, text));
    return text.toString();
  }

  /** Returns whether code has a qualified name that starts with {@code dev} or {@code java}. */
  static boolean namesPackage(String source, String root) {
    Pattern qualified = Pattern.compile("(?<![\\w.$])" + root + "\\.(?:[a-z]+\\.)+[A-Z]");
    return source
        .lines()
        .filter(line -> !line.startsWith("import ") && !line.startsWith("package "))
        .map(line -> line.replaceAll("\"(?:[^\"\\\\]|\\\\.)*+\"", ""))
        .anyMatch(line -> qualified.matcher(line).find());
  }

  /** An import from java.lang is needed only where the package has a class of the same name. */
  private static boolean isNeedlessImport(
      String line, ClassName name, Predicate<ClassName> exists) {
    return line.startsWith(LANG_IMPORT)
        && line.indexOf('.', LANG_IMPORT.length()) < 0
        && !exists.test(name.peerClass(line.substring(LANG_IMPORT.length(), line.length() - 1)));
  }

  /** Only ASCII is sure to be read back in the encoding that it was written in. */
  private static void appendAscii(String line, StringBuilder text) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c < 0x7F) {
        text.append(c);
      } else {
        text.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    text.append('\n');
  }
}
