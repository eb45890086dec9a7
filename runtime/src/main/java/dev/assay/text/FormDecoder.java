package dev.assay.text;

import dev.assay.engine.ParseContext;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Decodes {@code application/x-www-form-urlencoded}, refusing what would be misread. */
final class FormDecoder {
  private FormDecoder() {}

  /** Adds a form's entries to the root. */
  static void decode(String form, KeyNode root, ParseContext context) {
    int from = form.startsWith("?") ? 1 : 0;
    while (from < form.length() && !context.isStopped()) {
      int to = form.indexOf('&', from);
      to = to < 0 ? form.length() : to;
      int equals = from;
      while (equals < to && form.charAt(equals) != '=') {
        equals++;
      }
      if (to > from && FlatEntry.hasRoom(root.entries, context)) {
        String key = unescape(form, from, equals, context);
        String text = unescape(form, Math.min(equals + 1, to), to, context);
        root.add(new FlatEntry(key, text, 0, false, false));
      }
      from = to + 1;
    }
  }

  private static String unescape(String form, int from, int to, ParseContext context) {
    String text = form.substring(from, to).replace('+', ' ');
    if (text.indexOf('%') < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    ByteBuffer run = ByteBuffer.allocate(text.length() / 3);
    int i = 0;
    while (i < text.length()) {
      int start = i;
      boolean ascii = true;
      for (; text.startsWith("%", i); i += 3) {
        if (i + 2 >= text.length()
            || !HexFormat.isHexDigit(text.charAt(i + 1))
            || !HexFormat.isHexDigit(text.charAt(i + 2))) {
          return fail("syntax.percent", from + i, context);
        }
        int escaped = HexFormat.fromHexDigits(text, i + 1, i + 3);
        ascii &= escaped < 0x80;
        if (ascii) {
          out.append((char) escaped);
        } else {
          run.put((byte) escaped);
        }
      }
      if (i == start) {
        out.append(text.charAt(i++));
      } else if (!ascii) {
        try {
          out.append(StandardCharsets.UTF_8.newDecoder().decode(run.flip()));
        } catch (CharacterCodingException e) {
          return fail("syntax.form_encoding", from + start, context);
        }
        run.clear();
      }
    }
    return out.toString();
  }

  private static String fail(String key, int index, ParseContext context) {
    context.syntax(key, "line 1, column " + (index + 1));
    return "";
  }
}
