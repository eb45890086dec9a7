package dev.assay.benchmarks;

import java.io.IOException;
import java.util.Map;

/**
 * A contender, set up for one {@link Schema}. Every method that reads returns the valid record, or
 * else a list of {@link Violation}s.
 */
public interface Stack {
  /** Binds and checks a JSON document. */
  Object parse(byte[] json) throws IOException;

  /** Converts and checks a map of strings. */
  default Object convert(Map<String, String> strings) {
    throw new UnsupportedOperationException("This contender does not read maps of strings");
  }

  /** Checks a record that {@link #parse} returned. */
  Object validate(Object record);

  /** Writes a record that {@link #parse} returned as JSON in UTF-8. */
  default byte[] write(Object record) throws IOException {
    throw new UnsupportedOperationException("This contender is not timed at writing");
  }
}
