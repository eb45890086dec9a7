package dev.assay.text;

import dev.assay.engine.ParseContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** Decodes {@code application/x-www-form-urlencoded}, refusing what would be misread. */
final class FormDecoder {
  /** Counting takes time, and is worth it only for a form of this length. */
  private static final int COUNTED = 1 << 16;

  private final String form;
  private final EntryBuffer out;
  private final ParseContext context;
  private int at;

  FormDecoder(String form, ParseContext context) {
    this.form = form;
    this.context = context;
    out = form.length() < COUNTED ? new EntryBuffer(form.length(), form.length() / 32) : counted();
  }

  /** Returns a buffer that need not grow, which would hold two copies at once. */
  private EntryBuffer counted() {
    long bytes = form.length();
    for (int i = 0; i < form.length(); i++) {
      bytes += form.charAt(i) < 0x80 ? 0 : 2;
    }
    // A pair has a char at least, so a run of ampersands counts only half.
    int pairs = 1;
    for (int i = form.indexOf('&'); i >= 0; i = form.indexOf('&', i + 2)) {
      pairs++;
    }
    return new EntryBuffer((int) Math.min(bytes, EntryBuffer.MAX_OFFSET), pairs);
  }

  EntryBuffer decode() {
    for (at = form.startsWith("?") ? 1 : 0; at < form.length() && !context.isStopped(); at++) {
      if (!has('&') && TextSource.allows(out.size + 1L, context)) {
        out.beginKey();
        unescape('=');
        out.endKey();
        at += has('=') ? 1 : 0;
        unescape('&');
        out.endText();
      }
    }
    return out;
  }

  private boolean has(char c) {
    return at < form.length() && form.charAt(at) == c;
  }

  /** Appends the text up to a delimiter or the entry's end. */
  private void unescape(char delimiter) {
    copyAscii(delimiter);
    while (at < form.length() && !has(delimiter) && !has('&')) {
      if (has('%')) {
        unescapeRun();
      } else {
        out.append(form, at, ++at);
      }
      copyAscii(delimiter);
    }
  }

  /** Appends what plainly decodes to ASCII. */
  private void copyAscii(char delimiter) {
    String text = form;
    out.reserve(text.length() - at);
    byte[] bytes = out.bytes;
    int length = out.length;
    int next = at;
    for (; next < text.length(); next++) {
      int c = text.charAt(next);
      if (c <= '=' || c >= 0x80) {
        if (c == '%' && escapedByte(next) < 0x80) {
          c = escapedByte(next);
          next += 2;
        } else if (c == '+') {
          c = ' ';
        } else if (c == delimiter || c == '&' || c == '%' || c >= 0x80) {
          break;
        }
      }
      bytes[length++] = (byte) c;
    }
    out.length = length;
    at = next;
  }

  /** Appends escapes that together must be UTF-8. */
  private void unescapeRun() {
    int from = at;
    for (; has('%'); at += 3) {
      if (escapedByte(at) > 0xFF) {
        fail("syntax.percent", at);
        return;
      }
    }
    byte[] run = new byte[(at - from) / 3];
    for (int i = 0; i < run.length; i++) {
      run[i] = (byte) escapedByte(from + 3 * i);
    }
    String text = new String(run, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') >= 0 && !Arrays.equals(run, text.getBytes(StandardCharsets.UTF_8))) {
      // The issue points at the first of the escapes, which may have been ASCII.
      while (form.startsWith("%", from - 3)) {
        from -= 3;
      }
      fail("syntax.form_encoding", from);
    }
    out.append(text, 0, text.length());
  }

  /** Returns the byte for the two digits after a percent sign, or a greater number if none are. */
  private int escapedByte(int percent) {
    return percent + 2 < form.length() ? digit(percent + 1) << 4 | digit(percent + 2) : 0x100;
  }

  private int digit(int index) {
    char c = form.charAt(index);
    return HexFormat.isHexDigit(c) ? HexFormat.fromHexDigit(c) : 0x100;
  }

  private void fail(String key, int index) {
    context.syntax(key, "line 1, column " + (index + 1));
    at = form.length();
  }
}
