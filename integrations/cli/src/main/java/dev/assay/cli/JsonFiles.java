package dev.assay.cli;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.stream.Stream;

/** Reads the values of JSON and JSON Lines files. */
final class JsonFiles {
  private static final int LOOK_AHEAD = 1 << 13;

  private JsonFiles() {}

  /** A top-level array is a list of values, unless a value may itself be an array. */
  static <T> Stream<Result<T>> read(
      Parser<T> parser, Format format, boolean takesArrays, InputStream in) throws IOException {
    if (format != Format.JSON) {
      return format == Format.JSONL ? parser.parseLines(in) : parser.parseArray(in);
    }
    byte[] start = in.readNBytes(LOOK_AHEAD);
    InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), in);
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
