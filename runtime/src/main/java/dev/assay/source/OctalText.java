package dev.assay.source;

import dev.assay.spi.Node;
import java.util.AbstractMap;

/**
 * Digits after a leading zero, in a format where that may mean octal. They are text, and no number.
 */
public final class OctalText implements CharSequence {
  /** A member of an object that has such digits for its key. */
  @SuppressWarnings("serial") // A tree is never serialised.
  public static final class Member extends AbstractMap.SimpleImmutableEntry<String, Node> {
    public Member(String digits, Node value) {
      super(digits, value);
    }
  }

  private final String digits;

  public OctalText(String digits) {
    this.digits = digits;
  }

  @Override
  public int length() {
    return digits.length();
  }

  @Override
  public char charAt(int index) {
    return digits.charAt(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return digits.substring(start, end);
  }

  @Override
  public String toString() {
    return digits;
  }
}
