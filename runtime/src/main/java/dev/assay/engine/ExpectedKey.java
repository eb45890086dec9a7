package dev.assay.engine;

/**
 * The bytes that compact JSON has before a value, such as <code>,"name":</code>. They are held as
 * three masked longs, the first byte in the lowest bits, so that they are compared at once.
 */
public final class ExpectedKey {
  /** The most bytes that are compared. */
  public static final int LONGEST = 3 * Long.BYTES;

  /** The index of an instance that matches nothing. */
  private static final int NONE = -1;

  public final long first;
  public final long firstMask;
  public final long second;
  public final long secondMask;
  public final long third;
  public final long thirdMask;
  public final int length;
  public final int index;

  private ExpectedKey(byte[] text, int index) {
    // For NONE the mask is 0, and masked input can never equal 1, so nothing matches.
    first = index == NONE ? 1 : EncodedName.word(text, 0);
    firstMask = mask(text.length);
    second = EncodedName.word(text, 8);
    secondMask = mask(text.length - 8);
    third = EncodedName.word(text, 16);
    thirdMask = mask(text.length - 16);
    length = text.length;
    this.index = index;
  }

  private static long mask(int bytes) {
    return bytes <= 0 ? 0 : -1L >>> (8 * Math.max(0, Long.BYTES - bytes));
  }

  /** Returns the first key as it follows a brace, and then each key as it follows a comma. */
  static ExpectedKey[] of(NameTable names) {
    ExpectedKey[] expectedKeys = new ExpectedKey[names.size() + 2];
    for (int i = 0; i < expectedKeys.length; i++) {
      int index = Math.max(0, i - 1);
      byte[] quoted = index < names.size() ? names.name(index).quoted : new byte[0];
      byte[] text = new byte[quoted.length + 3];
      text[0] = (byte) (i == 0 ? '{' : ',');
      text[1] = '"';
      System.arraycopy(quoted, 0, text, 2, quoted.length);
      text[text.length - 1] = ':';
      boolean fits = quoted.length > 0 && text.length <= LONGEST;
      expectedKeys[i] = fits ? new ExpectedKey(text, index) : new ExpectedKey(new byte[0], NONE);
    }
    return expectedKeys;
  }
}
