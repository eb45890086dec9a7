package dev.assay.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Parser;
import dev.assay.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the values of JSON and JSON Lines files. */
final class JsonFiles {
  private static final int LOOK_AHEAD = 1 << 13;

  /** A bracket alone on the first line, in UTF-8 or UTF-16, with or without a byte-order mark. */
  private static final Pattern ARRAY_OVER_LINES =
      Pattern.compile("[^!-~]*+\\[[\\x00 \\t]*+[\\r\\n]");

  private static final Issue NOT_LINES =
      Issue.of(Issue.SYNTAX, "is one JSON array, not JSON Lines; give --format json");

  private JsonFiles() {}

  /** A top-level array is a list of values, unless a value may itself be an array. */
  static <T> Stream<Result<T>> read(
      Parser<T> parser, Format format, boolean takesArrays, InputStream in) throws IOException {
    if (format == Format.JSON_ARRAY) {
      return parser.parseArray(in);
    }
    byte[] start = in.readNBytes(LOOK_AHEAD);
    InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), in);
    if (format == Format.JSONL) {
      return ARRAY_OVER_LINES.matcher(new String(start, ISO_8859_1)).lookingAt()
          ? Stream.of(Result.err(NOT_LINES))
          : parser.parseLines(whole);
    }
    return !takesArrays && opensArray(start)
        ? parser.parseArray(whole)
        : Stream.of(parser.parse(Input.json(whole)));
  }

  /** Passes over white space, byte-order marks and the zeros of UTF-16. */
  private static boolean opensArray(byte[] start) {
    for (byte b : start) {
      if (b > ' ') {
        return b == '[';
      }
    }
    return false;
  }
}
