package dev.assay.engine;

/**
 * What compact JSON has between one value and the next: a brace or comma, a key and a colon. It is
 * held as words with their masks, the first byte in the lowest bits.
 */
public final class Joint {
  /** The most bytes that a joint can have. */
  public static final int LONGEST = 3 * Long.BYTES;

  /** The slot of a joint that JSON never has. */
  private static final int NONE = -1;

  public final long first;
  public final long firstMask;
  public final long second;
  public final long secondMask;
  public final long third;
  public final long thirdMask;
  public final int length;
  public final int slot;

  private Joint(byte[] text, int slot) {
    // No word has a bit under an empty mask, so a joint without bytes matches nothing.
    first = slot == NONE ? 1 : Name.word(text, 0);
    firstMask = mask(text.length);
    second = Name.word(text, 8);
    secondMask = mask(text.length - 8);
    third = Name.word(text, 16);
    thirdMask = mask(text.length - 16);
    length = text.length;
    this.slot = slot;
  }

  private static long mask(int bytes) {
    return bytes <= 0 ? 0 : -1L >>> (8 * Math.max(0, Long.BYTES - bytes));
  }

  /** Returns the joint of the first slot after a brace, then that of each slot after a comma. */
  static Joint[] of(NameTable names) {
    Joint[] joints = new Joint[names.size() + 2];
    for (int i = 0; i < joints.length; i++) {
      int slot = Math.max(0, i - 1);
      byte[] quoted = slot < names.size() ? names.name(slot).quoted : new byte[0];
      byte[] text = new byte[quoted.length + 3];
      text[0] = (byte) (i == 0 ? '{' : ',');
      text[1] = '"';
      System.arraycopy(quoted, 0, text, 2, quoted.length);
      text[text.length - 1] = ':';
      boolean fits = quoted.length > 0 && text.length <= LONGEST;
      joints[i] = fits ? new Joint(text, slot) : new Joint(new byte[0], NONE);
    }
    return joints;
  }
}
