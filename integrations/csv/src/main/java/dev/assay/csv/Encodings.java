package dev.assay.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;

/** Heuristics that tell UTF-8 from Windows-1252, and that from other code pages. */
final class Encodings {
  static final Charset WESTERN = Charset.forName("windows-1252");

  /** Apostrophes, dashes, quotes and the like, which Western text does put between letters. */
  private static final String JOINERS = "‘’´–—…·•“”„«»®™°×\u00A0\u00AD";

  /** Rare in Western text, but what DOS code pages make of its commonest accented letters. */
  private static final String NEVER_AFTER_A_LETTER = "‚‰¤¢¡¿";

  /**
   * Unassigned bytes, and signs that Western text has no use for but East Asian bytes often give.
   */
  private static final String NEVER = "\uFFFDƒˆ˜";

  private static final int MAX_ACCENTS_IN_A_ROW = 3;

  /** How many characters beyond ASCII are well-formed UTF-8, and how many are not. */
  record Counts(int utf8, int other) {}

  private Encodings() {}

  static Counts count(ByteBuffer bytes) {
    if (isAscii(bytes)) {
      return new Counts(0, 0);
    }
    int replacementsAsWritten = 0;
    for (int i = bytes.position(); i + 2 < bytes.limit(); i++) {
      boolean written = bytes.get(i) == (byte) 0xEF && bytes.getShort(i + 1) == (short) 0xBFBD;
      replacementsAsWritten += written ? 1 : 0;
    }
    int beyondAscii = 0;
    int other = -replacementsAsWritten;
    for (char c : UTF_8.decode(bytes).array()) {
      beyondAscii += c >= 0x80 ? 1 : 0;
      other += c == '\uFFFD' ? 1 : 0;
    }
    return new Counts(beyondAscii - other, other);
  }

  /** Most files are all ASCII, and this test saves them about 5%. */
  private static boolean isAscii(ByteBuffer bytes) {
    byte[] array = bytes.array();
    int offset = bytes.arrayOffset();
    int all = 0;
    for (int i = bytes.position(), end = bytes.limit(); i < end; i++) {
      all |= array[offset + i];
    }
    return all >= 0;
  }

  /**
   * Returns whether the bytes make plausible text in Windows-1252. Other alphabets come out as
   * words of accented letters alone, and other Latin code pages as symbols or capitals in a word.
   */
  static boolean looksWestern(ByteBuffer bytes) {
    String text = " " + WESTERN.decode(bytes) + " ";
    int accents = 0;
    for (int i = 1; i < text.length() - 1; i++) {
      char c = text.charAt(i);
      accents = c >= 0x80 && Character.isLetter(c) ? accents + 1 : 0;
      if (accents > MAX_ACCENTS_IN_A_ROW
          || (c >= 0x80 && isOutOfPlace(text.charAt(i - 1), c, text.charAt(i + 1)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOutOfPlace(char before, char c, char after) {
    if (NEVER.indexOf(c) >= 0
        || (Character.isLetter(before) && NEVER_AFTER_A_LETTER.indexOf(c) >= 0)) {
      return true;
    }
    if (Character.isLetter(c)) {
      return Character.isUpperCase(c) && Character.isLowerCase(before);
    }
    return Character.isLetter(before) && Character.isLetter(after) && JOINERS.indexOf(c) < 0;
  }
}
