package dev.assay.source;

import java.nio.charset.StandardCharsets;

/** Explains a syntax error, without repeating the input. */
final class JsonSyntax {
  private final byte[] bytes;
  private final int start;
  private final int end;
  private final int index;

  JsonSyntax(byte[] bytes, int start, int end, int index) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    this.index = Math.min(index, end);
  }

  /** Returns the last part of the message's key: a known mistake, or else what was expected. */
  String cause(String expected) {
    int before = index - 1;
    while (before >= start && bytes[before] > 0 && bytes[before] <= ' ') {
      before--;
    }
    if (index == end) {
      return before < start ? "empty" : "truncated";
    }
    int b = bytes[index];
    if (b < 0 ? JsonStrings.characterLength(bytes, index, end) == 0 : b == 0 && index < start + 4) {
      return "encoding";
    }
    if (expected.equals("control") || expected.equals("escape")) {
      return expected;
    }
    String ahead = new String(bytes, index, Math.min(12, end - index), StandardCharsets.UTF_8);
    boolean afterComma = before >= start && bytes[before] == ',';
    if (ahead.startsWith("```")) {
      return "fence";
    }
    if (ahead.startsWith("//") || ahead.startsWith("/*") || b == '#') {
      return "comment";
    }
    if ("'\u2018\u2019\u201C\u201D\u201E".indexOf(ahead.charAt(0)) >= 0) {
      return "quotes";
    }
    if (afterComma && (b == '}' || b == ']')) {
      return "trailing_comma";
    }
    if (expected.equals("key")) {
      boolean inNumber =
          afterComma && before == index - 1 && before > start && JsonScanner.isDigit(b);
      return inNumber && JsonScanner.isDigit(bytes[before - 1]) ? "decimal_comma" : expected;
    }
    if (!expected.equals("value")) {
      return expected;
    }
    if (ahead.startsWith("NaN") || ahead.startsWith("Infinity", b == '-' ? 1 : 0)) {
      return "not_finite";
    }
    if (JsonScanner.isDigit(b) || b == '-' || b == '+' || b == '.') {
      return "number";
    }
    return b == '<' && before < start ? "markup" : expected;
  }

  /** Counts columns in characters. A line ends at LF, CR or both. */
  String location(long firstLine, long firstColumn) {
    long line = firstLine;
    long column = firstColumn;
    for (int i = start; i < index; i++) {
      if (bytes[i] == '\n' || (bytes[i] == '\r' && (i + 1 == end || bytes[i + 1] != '\n'))) {
        line++;
        column = 1;
      } else if ((bytes[i] & 0xC0) != 0x80) {
        column++;
      }
    }
    return "line " + line + ", column " + column;
  }
}
