package dev.assay.stream;

import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import java.io.InputStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * JSON Lines.
 *
 * @param <T> the type of a line's value
 */
public final class JsonLines<T> extends Parts<T> {
  /** Whether the rest of a line that was too long is still to be discarded. */
  private boolean inLine;

  private JsonLines(Parser<T> parser, Options options, InputStream in) {
    super(parser, options, in);
  }

  public static <T> Stream<Result<T>> stream(Parser<T> parser, Options options, InputStream in) {
    return new JsonLines<>(parser, options, in).toStream();
  }

  @Override
  @Nullable Result<T> next() {
    if (inLine) {
      skipLine();
    }
    // Files that were joined have a byte-order mark where each began.
    if (window.skipSpace(true) == ByteWindow.END) {
      return null;
    }
    window.keep();
    skipLine();
    return parse(window.release());
  }

  private void skipLine() {
    int b = window.peek();
    while (b >= 0 && b != '\n' && b != '\r') {
      window.advance();
      b = window.peek();
    }
    inLine = b == ByteWindow.FULL;
  }

  @Override
  String location() {
    return "line " + window.partLine;
  }
}
