package dev.assay.stream;

import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import java.io.InputStream;
import java.util.stream.Stream;

/** The items of one array. */
public final class JsonItems {
  private JsonItems() {}

  public static <T> Stream<Result<T>> stream(Parser<T> parser, Options options, InputStream in) {
    throw new UnsupportedOperationException();
  }
}
