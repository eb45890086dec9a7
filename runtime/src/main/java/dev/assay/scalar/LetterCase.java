package dev.assay.scalar;

import java.util.Locale;

/** Case conversion for no locale, in linear time. The JDK's is quadratic for a few letters. */
public final class LetterCase {
  private static final int PIECE = 128;
  private static final char SIGMA = 'Σ';

  private LetterCase() {}

  public static String lower(String text) {
    String plain = text.replace("İ", "i\u0307");
    if (plain.indexOf(SIGMA) >= 0) {
      char[] letters = plain.toCharArray();
      for (int i = 0; i < letters.length; i++) {
        if (letters[i] == SIGMA) {
          letters[i] = isCased(plain, i, -1) && !isCased(plain, i, 1) ? 'ς' : 'σ';
        }
      }
      plain = new String(letters);
    }
    return plain.toLowerCase(Locale.ROOT);
  }

  /** Whether the next letter in a direction, past marks and apostrophes, has a case. */
  private static boolean isCased(String text, int from, int direction) {
    for (int i = from + direction; i >= 0 && i < text.length(); i += direction) {
      char c = text.charAt(i);
      if (Character.getType(c) != Character.NON_SPACING_MARK && "'’.".indexOf(c) < 0) {
        return Character.isUpperCase(c) || Character.isLowerCase(c) || Character.isTitleCase(c);
      }
    }
    return false;
  }

  public static String upper(String text) {
    if (text.length() <= PIECE) {
      return text.toUpperCase(Locale.ROOT);
    }
    StringBuilder out = new StringBuilder(text.length());
    for (int from = 0, to; from < text.length(); from = to) {
      to = Math.min(from + PIECE, text.length());
      to += to < text.length() && Character.isLowSurrogate(text.charAt(to)) ? 1 : 0;
      out.append(text.substring(from, to).toUpperCase(Locale.ROOT));
    }
    return out.toString();
  }
}
