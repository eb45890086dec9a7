package dev.assay.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Where the host of a URL leads, as far as its text tells. Clients read one host in different ways,
 * so it is loopback if any reading is, and public only if every reading is.
 */
final class UrlHosts {
  // Three characters for each of the 255 octets that RFC 3986 allows a name. The bound also keeps
  // Unicode normalisation, which is quadratic in a run of combining marks, cheap.
  private static final int MAX_WRITTEN = 3 * 255;

  // RFC 6761's name, and those that the hosts files of common systems add.
  private static final List<String> LOCAL_NAMES =
      List.of(
          "localhost",
          "localhost.localdomain",
          "localhost4",
          "localhost4.localdomain4",
          "localhost6",
          "localhost6.localdomain6",
          "ip6-localhost",
          "ip6-loopback");

  private UrlHosts() {}

  /** Normalises a host whose percent-escapes are well formed. Returns null if it is no host. */
  static @Nullable String read(String written) {
    if (written.startsWith("[")) {
      byte[] address = ipv6(written);
      return address == null ? null : "[" + IpAddresses.toText(address) + "]";
    }
    if (written.length() > MAX_WRITTEN) {
      return null;
    }
    String host = withoutTrailingDot(percentDecoded(written).toLowerCase(Locale.ROOT));
    String folded = fold(host);
    // Clients disagree on a number that is no address: some refuse it, some let it wrap around.
    return isName(folded) && (!endsInNumber(folded) || looseIpv4(folded, 8) != null) ? host : null;
  }

  static boolean isLoopback(String host) {
    byte[] address = ipv6(host);
    if (address != null) {
      return AddressScopes.isLoopback(address);
    }
    String name = fold(host);
    return LOCAL_NAMES.contains(name)
        || name.endsWith(".localhost")
        || AddressScopes.isLoopback(looseIpv4(name, 8))
        || AddressScopes.isLoopback(looseIpv4(name, 10));
  }

  static boolean isPublic(String host) {
    byte[] address = ipv6(host);
    if (address != null) {
      return AddressScopes.isGlobal(address);
    }
    String name = fold(host);
    byte[] octal = looseIpv4(name, 8);
    if (octal == null) {
      return !isLoopback(host);
    }
    byte[] decimal = looseIpv4(name, 10);
    return AddressScopes.isGlobal(octal) && (decimal == null || AddressScopes.isGlobal(decimal));
  }

  static boolean matches(String host, String pattern) {
    String wanted = withoutTrailingDot(pattern.toLowerCase(Locale.ROOT));
    if (wanted.startsWith("*.")) {
      return host.endsWith(wanted.substring(1));
    }
    if (wanted.indexOf(':') >= 0) {
      return host.equals(read(wanted.startsWith("[") ? wanted : "[" + wanted + "]"));
    }
    return host.equals(wanted);
  }

  /**
   * RFC 3986's grammar has more symbols, but DNS does not, and some clients end a host at a
   * semicolon or an escaped delimiter. U+FFFD stands for bytes that are not UTF-8.
   */
  private static boolean isName(String name) {
    char previous = '.';
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean inLabel =
          Encodings.isAlphanumeric(c) || c == '-' || c == '_' || (c > 0xA0 && c != 0xFFFD);
      if (!inLabel && (c != '.' || previous == '.')) {
        return false;
      }
      previous = c;
    }
    return previous != '.';
  }

  /** The URL standard's test for a host that is meant as an IPv4 address. */
  private static boolean endsInNumber(String name) {
    int last = name.lastIndexOf('.') + 1;
    return name.startsWith("0x", last)
        ? Encodings.isHex("0" + name.substring(last + 2))
        : Encodings.isDigits(name, last);
  }

  private static byte @Nullable [] ipv6(String host) {
    return host.startsWith("[") && host.endsWith("]") && host.indexOf(':') >= 0
        ? IpAddresses.parse(host.substring(1, host.length() - 1))
        : null;
  }

  /**
   * Reads one to four numbers, of which the last fills the remaining bytes. After a leading zero,
   * browsers and curl read octal where the JDK reads decimal.
   */
  private static byte @Nullable [] looseIpv4(String name, int leadingZeroRadix) {
    byte[] address = new byte[4];
    int start = 0;
    for (int i = 0; i < 4; i++) {
      int dot = name.indexOf('.', start);
      int end = dot < 0 ? name.length() : dot;
      int width = dot < 0 ? 4 - i : 1;
      long max = (1L << (8 * width)) - 1;
      long value;
      if (name.startsWith("0x", start)) {
        value = end == start + 2 ? 0 : Encodings.number(name, start + 2, end, 16, max);
      } else {
        int radix = name.startsWith("0", start) ? leadingZeroRadix : 10;
        value = Encodings.number(name, start, end, radix, max);
      }
      if (value < 0) {
        return null;
      }
      for (int j = 0; j < width; j++) {
        address[i + j] = (byte) (value >> (8 * (width - 1 - j)));
      }
      if (dot < 0) {
        return address;
      }
      start = dot + 1;
    }
    return null;
  }

  /** Maps a name as IDNA does before a look-up, so that full-width digits are digits. */
  private static String fold(String host) {
    int ascii = 0;
    while (ascii < host.length() && host.charAt(ascii) < 128) {
      ascii++;
    }
    if (ascii == host.length()) {
      return host;
    }
    String normal = Normalizer.normalize(host, Normalizer.Form.NFKC);
    StringBuilder visible = new StringBuilder();
    for (int i = 0; i < normal.length(); ) {
      int c = normal.codePointAt(i);
      if (!Hostnames.isInvisible(c)) {
        visible.appendCodePoint(c == '\u3002' ? '.' : c);
      }
      i += Character.charCount(c);
    }
    return withoutTrailingDot(visible.toString().toLowerCase(Locale.ROOT));
  }

  private static String percentDecoded(String written) {
    if (written.indexOf('%') < 0) {
      return written;
    }
    byte[] bytes = new byte[written.length()];
    int size = 0;
    for (int i = 0; i < written.length(); ) {
      char c = written.charAt(i);
      bytes[size++] = (byte) (c == '%' ? Encodings.number(written, i + 1, i + 3, 16, 0xFF) : c);
      i += c == '%' ? 3 : 1;
    }
    return new String(bytes, 0, size, UTF_8);
  }

  private static String withoutTrailingDot(String name) {
    return name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
  }
}
