package dev.assay.format;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** IP address literals, held as 4 or 16 bytes in network order. */
public final class IpAddresses {
  private static final byte[] MAPPED_PREFIX = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, -1};

  private IpAddresses() {}

  /**
   * Reads a dotted quad without leading zeros, or RFC 4291 text without a zone or brackets. An
   * IPv4-mapped address stays 16 bytes. Returns null for anything else.
   */
  public static byte @Nullable [] parse(String text) {
    if (text.indexOf(':') >= 0) {
      return parseIpv6(text);
    }
    byte[] address = new byte[4];
    return readQuad(text, 0, address, 0) ? address : null;
  }

  /** Writes an address in the canonical form of RFC 5952. */
  public static String toText(byte[] address) {
    StringBuilder text = new StringBuilder();
    if (address.length == 4 || isMapped(address)) {
      text.append(address.length == 4 ? "" : "::ffff:");
      for (int i = address.length - 4; i < address.length; i++) {
        text.append(address[i] & 0xFF).append(i < address.length - 1 ? "." : "");
      }
      return text.toString();
    }
    // The first of the longest runs of zero groups is left out, unless it is a single group.
    int gapStart = 0;
    int gapEnd = 0;
    int runStart = 0;
    for (int end = 1; end <= 8; end++) {
      if (group(address, end - 1) != 0) {
        runStart = end;
      } else if (end - runStart > Math.max(1, gapEnd - gapStart)) {
        gapStart = runStart;
        gapEnd = end;
      }
    }
    for (int i = 0; i < 8; i++) {
      if (i < gapStart || i >= gapEnd) {
        text.append(i == 0 || i == gapEnd ? "" : ":");
        text.append(Integer.toHexString(group(address, i)));
      } else if (i == gapStart) {
        text.append("::");
      }
    }
    return text.toString();
  }

  /** Wraps 4 or 16 bytes, with no look-up. Sixteen always give an {@link Inet6Address}. */
  public static InetAddress toInetAddress(byte[] address) {
    try {
      // InetAddress's own factory would turn a mapped address into IPv4. -1 means no scope.
      return address.length == 16
          ? Inet6Address.getByAddress(null, address, -1)
          : InetAddress.getByAddress(address);
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException("An IP address has 4 or 16 bytes", e);
    }
  }

  /** Whether an address lies in {@code ::ffff:0:0/96}. */
  static boolean isMapped(byte[] address) {
    return address.length == 16 && Arrays.equals(address, 0, 12, MAPPED_PREFIX, 0, 12);
  }

  /** Returns one of the eight 16-bit groups of an IPv6 address. */
  static int group(byte[] address, int index) {
    return (address[2 * index] & 0xFF) << 8 | (address[2 * index + 1] & 0xFF);
  }

  private static byte @Nullable [] parseIpv6(String text) {
    byte[] address = new byte[16];
    int size = 0;
    int gap = text.startsWith("::") ? 0 : -1;
    int start = gap == 0 ? 2 : 0;
    while (start < text.length()) {
      int colon = text.indexOf(':', start);
      if (colon < 0 && size <= 12 && readQuad(text, start, address, size)) {
        size += 4;
        break;
      }
      int end = colon < 0 ? text.length() : colon;
      long group = end - start > 4 ? -1 : Encodings.number(text, start, end, 16, 0xFFFF);
      if (group < 0 || size == 16 || colon == text.length() - 1) {
        return null;
      }
      address[size++] = (byte) (group >> 8);
      address[size++] = (byte) group;
      start = end + 1;
      if (gap < 0 && text.startsWith(":", start)) {
        gap = size;
        start++;
      }
    }
    if (gap < 0) {
      return size == 16 ? address : null;
    }
    int missing = 16 - size;
    System.arraycopy(address, gap, address, gap + missing, size - gap);
    Arrays.fill(address, gap, gap + missing, (byte) 0);
    return missing > 0 ? address : null;
  }

  /** Reads the dotted quad that fills the text from {@code from} on. */
  private static boolean readQuad(String text, int from, byte[] address, int offset) {
    int start = from;
    for (int i = 0; i < 4; i++) {
      int end = i < 3 ? text.indexOf('.', start) : text.length();
      int octet = Encodings.plainDecimal(text, start, end, 255);
      if (octet < 0) {
        return false;
      }
      address[offset + i] = (byte) octet;
      start = end + 1;
    }
    return true;
  }
}
