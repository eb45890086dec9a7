package dev.assay.processor.pattern;

import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A position in a regex, with the flags in force there. It hides quoting and comments. */
final class RegexCursor {
  static final int END = -1;

  private final int[] text;
  int position;

  /** The flags of {@link Pattern}. */
  int flags;

  RegexCursor(String regex) {
    text = unquote(regex.codePoints().toArray());
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** The next code point that is not white space or a comment under {@code (?x)}. */
  int peek() {
    while (has(Pattern.COMMENTS) && (isSpace(peekRaw()) || peekRaw() == '#')) {
      if (nextRaw() == '#') {
        while (!endsComment(peekRaw())) {
          position++;
        }
      }
    }
    return peekRaw();
  }

  int next() {
    peek();
    return nextRaw();
  }

  boolean take(int expected) {
    boolean found = peek() == expected;
    position += found ? 1 : 0;
    return found;
  }

  int peekRaw() {
    return position < text.length ? text[position] : END;
  }

  int nextRaw() {
    if (position >= text.length) {
      throw unusualSyntax();
    }
    return text[position++];
  }

  /** Reads up to and including {@code closer}, and returns what came before it. */
  String until(int closer) {
    int start = position;
    while (!take(closer)) {
      nextRaw();
    }
    return new String(text, start, position - start - 1);
  }

  /** Reads at most {@code maxDigits} ASCII digits; no digit gives 0. */
  int number(int radix, int maxDigits) {
    int value = 0;
    for (int i = 0; i < maxDigits && peek() < 128 && Character.digit(peek(), radix) >= 0; i++) {
      value = value * radix + Character.digit(next(), radix);
    }
    return value;
  }

  String since(int start) {
    return new String(text, start, position - start);
  }

  /** For a regex that Java accepts, but by a quirk that this parser does not share. */
  static NoAutomatonException unusualSyntax() {
    return new NoAutomatonException("unusual syntax");
  }

  private static boolean isSpace(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  private boolean endsComment(int c) {
    return c == END
        || c == 0
        || (has(Pattern.UNIX_LINES) ? c == '\n' : CodePoints.LINE_TERMINATORS.contains(c));
  }

  /** Turns quotations into escapes first, as Java does: they work in classes and comments too. */
  private static int[] unquote(int[] regex) {
    IntStream.Builder out = IntStream.builder();
    int quoteStart = -1;
    for (int i = 0; i < regex.length; i++) {
      int c = regex[i];
      int escaped = c == '\\' && i + 1 < regex.length ? regex[i + 1] : END;
      if (quoteStart < 0) {
        if (escaped == 'Q') {
          quoteStart = ++i + 1;
        } else if (escaped != END) {
          out.add(c).add(regex[++i]);
        } else {
          out.add(c);
        }
      } else if (escaped == 'E') {
        quoteStart = -1;
        i++;
      } else if (c < 128 && !Character.isLetterOrDigit(c)) {
        out.add('\\').add(c);
      } else if (i == quoteStart && c <= '9') {
        // A leading digit must not lengthen an escape that stands before the quotation.
        out.add('\\').add('x').add('3').add(c);
      } else {
        out.add(c);
      }
    }
    return out.build().toArray();
  }
}
