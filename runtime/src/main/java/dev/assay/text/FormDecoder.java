package dev.assay.text;

import dev.assay.engine.ParseContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** Decodes {@code application/x-www-form-urlencoded}, refusing what would be misread. */
final class FormDecoder {
  /** What each Latin-1 char decodes to, or 0 if it takes more thought. */
  private static final byte[] PLAIN = new byte[0x100];

  static {
    for (int c = 0; c < 0x80; c++) {
      PLAIN[c] = (byte) (c == '+' ? ' ' : c == '%' || c == '&' || c == '=' ? 0 : c);
    }
  }

  private final String form;
  private final EntryBuffer out;
  private final ParseContext context;
  private int at;

  FormDecoder(String form, ParseContext context) {
    this.form = form;
    this.context = context;
    out = new EntryBuffer(form.length() + 8);
  }

  EntryBuffer decode() {
    for (at = form.startsWith("?") ? 1 : 0; at < form.length() && !context.isStopped(); at++) {
      if (!has('&') && out.begin(context)) {
        unescape('=');
        out.endKey();
        at += has('=') ? 1 : 0;
        unescape('&');
        out.end();
      }
    }
    return out;
  }

  private boolean has(char c) {
    return at < form.length() && form.charAt(at) == c;
  }

  /** Appends the text up to a delimiter or the entry's end. */
  private void unescape(char delimiter) {
    for (char c; (c = copyAscii()) != delimiter && c != '&'; ) {
      if (c == '%') {
        unescapeRun();
      } else {
        out.append(c);
        at++;
      }
    }
  }

  /** Appends what plainly decodes to ASCII, and returns the char after it. */
  private char copyAscii() {
    String text = form;
    out.reserve(text.length() - at);
    byte[] bytes = out.bytes;
    int length = out.length;
    int next = at;
    char stop = '&';
    for (; next < text.length(); next++) {
      char c = text.charAt(next);
      int decoded = c < PLAIN.length ? PLAIN[c] : 0;
      if (decoded == 0) {
        if (c != '%' || (decoded = escapedByte(next)) >= 0x80) {
          stop = c;
          break;
        }
        next += 2;
      }
      bytes[length++] = (byte) decoded;
    }
    out.length = length;
    at = next;
    return stop;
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
    for (int i = 0; i < text.length(); i++) {
      out.append(text.charAt(i));
    }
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
