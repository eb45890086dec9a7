package dev.assay.csv;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The start of a file, past its byte-order mark and its {@code sep=} line.
 *
 * @param sample the first characters, in which to look for the header
 * @param separator what the {@code sep=} line says
 * @param text the whole text, from the start of the sample
 */
record FileStart(String sample, @Nullable Character separator, Reader text) {
  private static final int SAMPLE = 1 << 16;

  /** A spreadsheet that saves the line again may quote it, and pads it like any other row. */
  private static final Pattern PREAMBLE =
      Pattern.compile("\uFEFF*+(?:(\"?)(?i:sep)=([^\"\r\n])\\1[,;\t ]*+(?:\r\n?|\n|\\z))?");

  static FileStart read(Reader in) throws IOException, UnreadableException {
    char[] start = new char[SAMPLE];
    int length = 0;
    for (int count = 0; count >= 0 && length < SAMPLE; length += Math.max(count, 0)) {
      count = in.read(start, length, SAMPLE - length);
    }
    String sample = new String(start, 0, length);
    if (isBinary(sample)) {
      throw new UnreadableException(CsvIssues.binary());
    }
    Matcher preamble = PREAMBLE.matcher(sample);
    int skipped = preamble.lookingAt() ? preamble.end() : 0;
    String separator = preamble.group(2);
    PushbackReader text = new PushbackReader(length < SAMPLE ? Reader.nullReader() : in, SAMPLE);
    text.unread(start, skipped, length - skipped);
    return new FileStart(
        sample.substring(skipped), separator == null ? null : separator.charAt(0), text);
  }

  /** Workbooks and archives have control characters among their first bytes. */
  private static boolean isBinary(String sample) {
    return sample.chars().limit(12).anyMatch(c -> c < '\t');
  }
}
