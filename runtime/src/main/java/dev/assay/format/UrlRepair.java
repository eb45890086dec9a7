package dev.assay.format;

import java.net.IDN;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HexFormat;

/**
 * Turns a link as a browser shows it into the URL that the browser sends. Spaces, backslashes and
 * invisible characters are left in, and so refused: they may mean that the text is something else.
 */
public final class UrlRepair {
  /** What browsers show unencoded after the host, though RFC 3986 does not allow it there. */
  private static final String UNSAFE = "|[]{}^`";

  /** The two versions of IDNA turn names with these into different hosts. */
  private static final String DEVIATIONS = "\u00df\u03c2\u200c\u200d";

  private static final int LONGEST_HOST = 253;

  private UrlRepair() {}

  /** Returns the URL that some text stands for, or the same text if that is not certain. */
  public static String repaired(String text) {
    int authority = text.indexOf("://") + 3;
    if (authority < 3) {
      return text;
    }
    int path = authority;
    while (path < text.length() && "/?#".indexOf(text.charAt(path)) < 0) {
      path++;
    }
    int host = Math.max(authority, text.lastIndexOf('@', path - 1) + 1);
    int colon = text.indexOf(':', host);
    int hostEnd = colon < 0 || colon > path ? path : colon;
    StringBuilder url = new StringBuilder(text.length());
    url.append(text, 0, host)
        .append(asciiHost(text.substring(host, hostEnd)))
        .append(text, hostEnd, path);
    for (int i = path; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      boolean barePercent =
          c == '%' && !(i + 3 <= text.length() && Encodings.isHex(text.substring(i + 1, i + 3)));
      if (barePercent || UNSAFE.indexOf(c) >= 0 || (c > 127 && isVisible(c))) {
        for (byte b : Character.toString(c).getBytes(StandardCharsets.UTF_8)) {
          url.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
        }
      } else {
        url.appendCodePoint(c);
      }
    }
    String repaired = url.toString();
    return UrlParts.parseAll(repaired).isEmpty() ? text : repaired;
  }

  private static boolean isVisible(int c) {
    int type = Character.getType(c);
    return !Character.isSpaceChar(c)
        && type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.SURROGATE;
  }

  /**
   * Converts a name only if nothing but its case is lost, since any mapping could change the host.
   */
  private static String asciiHost(String host) {
    StringBuilder lower = new StringBuilder();
    boolean ascii = true;
    for (int i = 0; i < host.length(); i += Character.charCount(host.codePointAt(i))) {
      int c = Character.toLowerCase(host.codePointAt(i));
      if (DEVIATIONS.indexOf(c) >= 0 || host.charAt(i) == '\u0130' || i > LONGEST_HOST) {
        return host;
      }
      ascii &= host.charAt(i) < 128;
      lower.appendCodePoint(c);
    }
    if (ascii) {
      return host;
    }
    try {
      String name = Normalizer.normalize(lower, Normalizer.Form.NFC);
      String converted = IDN.toASCII(name);
      return IDN.toUnicode(converted).equals(name) ? converted : host;
    } catch (IllegalArgumentException noName) {
      return host;
    }
  }
}
