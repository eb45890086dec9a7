package dev.assay.stream;

import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import java.io.InputStream;
import java.util.stream.Stream;

/** JSON Lines. */
public final class JsonLines {
  private JsonLines() {}

  public static <T> Stream<Result<T>> stream(Parser<T> parser, Options options, InputStream in) {
    throw new UnsupportedOperationException();
  }
}
