package dev.assay.processor.pattern;

/** Reads the escapes that stand for one code point. */
final class EscapeReader {
  /** The escape is a class, an anchor or a reference. */
  static final int NOT_LITERAL = -1;

  private EscapeReader() {}

  /** Reads what follows a backslash, or reads nothing and returns {@link #NOT_LITERAL}. */
  static int literal(RegexCursor in) {
    int c = in.nextRaw();
    return switch (c) {
      case 'a' -> 0x07;
      case 'e' -> 0x1B;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'c' -> in.next() ^ 64;
      case '0' -> in.number(8, in.peek() <= '3' ? 3 : 2);
      case 'x' -> hexadecimal(in);
      case 'u' -> utf16(in);
      case 'N' -> named(in);
      default -> {
        if (c < 128 && Character.isLetterOrDigit(c)) {
          in.position--;
          yield NOT_LITERAL;
        }
        yield c;
      }
    };
  }

  private static int hexadecimal(RegexCursor in) {
    if (!in.take('{')) {
      return in.number(16, 2);
    }
    int value = in.number(16, Integer.MAX_VALUE);
    in.next();
    return value;
  }

  private static int utf16(RegexCursor in) {
    char unit = (char) in.number(16, 4);
    int end = in.position;
    if (Character.isHighSurrogate(unit) && in.take('\\') && in.take('u')) {
      char low = (char) in.number(16, 4);
      if (Character.isLowSurrogate(low)) {
        return Character.toCodePoint(unit, low);
      }
    }
    in.position = end;
    return unit;
  }

  private static int named(RegexCursor in) {
    in.next();
    return Character.codePointOf(in.until('}'));
  }
}
