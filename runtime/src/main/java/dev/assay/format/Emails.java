package dev.assay.format;

import java.net.IDN;
import java.text.Bidi;

/** Four definitions of an email address. */
public final class Emails {
  // RFC 5321, section 4.5.3.1: a path has at most 256 octets, angle brackets included.
  private static final int MAX_ADDRESS = 254;
  private static final int MAX_LOCAL_PART = 64;
  private static final int MAX_LABEL = 63;

  // Kinds of character, ordered so that each test is one comparison. Zero is "never allowed".
  private static final byte SYMBOL = 1;
  private static final byte DIGIT = 2;
  private static final byte LETTER = 3;
  private static final byte[] KINDS = new byte[128];

  static {
    for (char c : "!#$%&'*+-/=?^_`{|}~".toCharArray()) {
      KINDS[c] = SYMBOL;
    }
    for (int c = '0'; c <= '9'; c++) {
      KINDS[c] = DIGIT;
    }
    for (int c = 'a'; c <= 'z'; c++) {
      KINDS[c] = LETTER;
      KINDS[c - 'a' + 'A'] = LETTER;
    }
  }

  private Emails() {}

  /** An ASCII dot-atom at a dotted host name whose last label could be a top-level domain. */
  public static boolean isPractical(String text) {
    int length = text.length();
    int at = length > MAX_ADDRESS ? -1 : dotAtomEnd(text);
    if (at < 0) {
      return false;
    }
    int labelStart = at + 1;
    for (int i = labelStart; i < length; i++) {
      char c = text.charAt(i);
      if (kind(c) >= DIGIT || (c == '-' && i > labelStart)) {
        continue;
      }
      if (c != '.' || i == labelStart || !endsLabel(text, labelStart, i)) {
        return false;
      }
      labelStart = i + 1;
    }
    return labelStart > at + 1
        && length - labelStart >= 2
        && endsLabel(text, labelStart, length)
        && (kind(text.charAt(labelStart)) == LETTER || !Encodings.isDigits(text, labelStart));
  }

  /** The HTML standard's "valid email address", which limits only the length of a label. */
  public static boolean isHtml5(String text) {
    int at = text.indexOf('@');
    for (int i = 0; i < at; i++) {
      char c = text.charAt(i);
      if (c != '.' && kind(c) < SYMBOL) {
        return false;
      }
    }
    return at > 0 && Hostnames.isLabels(text, at + 1);
  }

  /**
   * The part of RFC 5322's {@code addr-spec} that can be delivered to, which is RFC 5321's {@code
   * Mailbox}: no comments, folding or obsolete forms.
   */
  public static boolean isRfc5322(String text) {
    int at = text.startsWith("\"") ? quotedEnd(text) : dotAtomEnd(text);
    if (at < 0 || text.length() > MAX_ADDRESS) {
      return false;
    }
    String domain = text.substring(at + 1);
    if (!domain.startsWith("[") || !domain.endsWith("]")) {
      return Hostnames.isValid(domain);
    }
    boolean tagged = startsWithIpv6Tag(domain);
    byte[] address = IpAddresses.parse(domain.substring(tagged ? 6 : 1, domain.length() - 1));
    return address != null && address.length == (tagged ? 16 : 4);
  }

  /**
   * A practical address that may also hold visible non-ASCII characters in its local part (RFC
   * 6531), and letters, marks and digits of any script in its domain.
   */
  public static boolean isUnicode(String text) {
    if (text.length() > MAX_ADDRESS) {
      return false;
    }
    // The structure is judged on a copy in which ASCII letters stand in for the other characters.
    StringBuilder ascii = new StringBuilder();
    int at = text.indexOf('@');
    int octets = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      int width = c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
      if (width == 1) {
        ascii.append((char) c);
      } else if (!isVisible(c)) {
        return false;
      } else if (i < at) {
        ascii.append("xxxx", 0, width);
      } else if (Character.isLetterOrDigit(c)
          || (isMark(c) && i > at + 1 && text.charAt(i - 1) != '.')) {
        ascii.append('x');
      } else {
        return false;
      }
      octets += width;
      i += Character.charCount(c);
    }
    return octets <= MAX_ADDRESS
        && isPractical(ascii.toString())
        && fitsDns(text.substring(at + 1));
  }

  /** DNS limits a label in its ASCII form, which is longer than the written one (RFC 5890). */
  private static boolean fitsDns(String domain) {
    try {
      // The JDK's IDNA2003 refuses right-to-left names that have since become valid.
      return Bidi.requiresBidi(domain.toCharArray(), 0, domain.length())
          || Hostnames.isValid(IDN.toASCII(domain, IDN.ALLOW_UNASSIGNED));
    } catch (IllegalArgumentException tooLong) {
      return false;
    }
  }

  /** Returns the index of the at sign after a leading dot-atom, or -1. */
  private static int dotAtomEnd(String text) {
    int limit = Math.min(text.length(), MAX_LOCAL_PART + 1);
    int atomStart = 0;
    for (int i = 0; i < limit; i++) {
      char c = text.charAt(i);
      if (kind(c) >= SYMBOL) {
        continue;
      }
      if (c != '.' || i == atomStart) {
        return c == '@' && i > atomStart ? i : -1;
      }
      atomStart = i + 1;
    }
    return -1;
  }

  /** Returns the index of the at sign after a leading quoted string, or -1. */
  private static int quotedEnd(String text) {
    int limit = Math.min(text.length(), MAX_LOCAL_PART);
    boolean escaped = false;
    for (int i = 1; i < limit; i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        return -1;
      }
      if (c == '"' && !escaped) {
        return text.startsWith("@", i + 1) ? i + 1 : -1;
      }
      escaped = c == '\\' && !escaped;
    }
    return -1;
  }

  private static boolean endsLabel(String text, int start, int end) {
    return end - start <= MAX_LABEL && text.charAt(end - 1) != '-';
  }

  // Ignoring case alone would also take the dotless and the dotted Turkish i.
  private static boolean startsWithIpv6Tag(String literal) {
    return literal.regionMatches(true, 1, "IPv6:", 0, 5) && kind(literal.charAt(1)) == LETTER;
  }

  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.UNASSIGNED,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> !Hostnames.isInvisible(c);
    };
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private static int kind(char c) {
    return c < 128 ? KINDS[c] : 0;
  }
}
