package dev.assay.report;

/** Makes text from the input safe to print. */
public final class Escapes {
  /** Stands for input that may not be repeated. */
  public static final String WITHHELD = "***";

  private static final int MOST_CODE_POINTS = 64;

  private Escapes() {}

  /** Returns the text as the parameter {@code actual} repeats it. */
  public static String echo(String text) {
    return escape(cut(text), "");
  }

  /** Returns the text on one line, with nothing that a terminal would act on. */
  public static String printable(String text) {
    return escape(text, "");
  }

  static boolean isPlainKey(String key) {
    int i = 0;
    while (i < key.length() && (char) ((key.charAt(i) | ' ') - 'a') < 26) {
      i++;
    }
    while (i < key.length()) {
      int c = key.codePointAt(i);
      if (!Character.isLetterOrDigit(c) && c != '_' && c != '-') {
        return false;
      }
      i += Character.charCount(c);
    }
    return !key.isEmpty() && cut(key).length() == key.length();
  }

  /** Returns keys and indexes as {@code items[2].sku} or {@code labels["a.b"]}. */
  public static String path(Object[] segments) {
    StringBuilder text = new StringBuilder(24);
    for (Object segment : segments) {
      if (segment instanceof Integer index) {
        text.append('[').append(index.intValue()).append(']');
      } else if (isPlainKey((String) segment)) {
        text.append(text.length() == 0 ? "" : ".").append((String) segment);
      } else {
        text.append("[\"").append(escape(shortened((String) segment), "\"\\")).append("\"]");
      }
    }
    return text.toString();
  }

  public static String pointerToken(String key) {
    return key.replace("~", "~0").replace("/", "~1");
  }

  /** Returns a JSON string that is also safe inside an HTML script element. */
  public static String json(String text) {
    return '"' + escape(text, "\"\\<") + '"';
  }

  /** Returns the text cut, with an ellipsis if anything is gone. */
  public static String shortened(String text) {
    String cut = cut(text);
    return cut.length() == text.length() ? text : cut + "\u2026";
  }

  private static String cut(String text) {
    if (text.length() <= MOST_CODE_POINTS) {
      return text;
    }
    int end = 0;
    for (int n = 0; n < MOST_CODE_POINTS && end < text.length(); n++) {
      end += Character.charCount(text.codePointAt(end));
    }
    return text.substring(0, end);
  }

  private static String escape(String text, String special) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      int named = "\n\r\t\"\\".indexOf(c);
      if (!isInvisible(c) && special.indexOf(c) < 0) {
        out.appendCodePoint(c);
      } else if (named >= 0) {
        out.append('\\').append("nrt\"\\".charAt(named));
      } else {
        for (char unit : Character.toChars(c)) {
          out.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
        }
      }
    }
    return out.toString();
  }

  /** Format characters include those that reverse the direction of a log line. */
  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }
}
