package dev.assay.stream;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.source.JsonFragment;
import java.io.InputStream;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * JSON Lines.
 *
 * @param <T> the type of a line's value
 */
public final class JsonLines<T> extends ResultSpliterator<T> {
  /** Whether the rest of a line that was too long is still to be discarded. */
  private boolean inLine;

  private JsonLines(BiFunction<Input, Options, Result<T>> parser, Options options, InputStream in) {
    super(parser, options, in);
  }

  public static <T> Stream<Result<T>> stream(
      BiFunction<Input, Options, Result<T>> parser, Options options, InputStream in) {
    return new JsonLines<>(parser, options, in).toStream();
  }

  @Override
  @Nullable Result<T> next() {
    if (inLine) {
      skipLine();
    }
    // Files that were joined have a byte-order mark where each began.
    int first = window.skipSpace(true);
    if (first == ByteWindow.END) {
      return null;
    }
    window.keep();
    window.advance();
    // An indented document opens with a bracket alone on its line.
    boolean alone = (first == '[' || first == '{') && isBreak(window.peek());
    skipLine();
    JsonFragment line = window.release();
    return alone ? syntax("not_lines") : parse(line);
  }

  private void skipLine() {
    int b = window.peek();
    while (b >= 0 && !isBreak(b)) {
      window.advance();
      b = window.peek();
    }
    inLine = b == ByteWindow.FULL;
  }

  private static boolean isBreak(int b) {
    return b == '\n' || b == '\r';
  }

  @Override
  String location() {
    return "line " + window.partLine;
  }
}
