package dev.assay.jackson.common;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns the exceptions of Jackson's parsers into issues. Their messages quote the input, which may
 * be secret, so they are replaced.
 */
final class ParserErrors {
  private static final String TRUNCATED = "it ends too early";
  private static final String BAD_ESCAPE = "a backslash begins no known escape";
  private static final String CONTROL = "it has a control character";
  private static final String REPEATED = "a key is given twice";
  private static final String INDENTATION = "a line is wrongly indented, or a value needs quotes";

  /** Parts of the messages of Jackson and SnakeYAML, and what they mean. The first match wins. */
  private static final List<Map.Entry<String, String>> CAUSES =
      List.of(
          Map.entry("end-of-input", TRUNCATED),
          Map.entry("end of file", TRUNCATED),
          Map.entry("EOF in wrong state", TRUNCATED),
          Map.entry("end of stream", TRUNCATED),
          Map.entry("<stream end>", TRUNCATED),
          Map.entry("(non-standard) comment", "comments are not allowed"),
          Map.entry("Non-standard token", "NaN and Infinity are not allowed"),
          Map.entry("(code 125)): was expecting double-quote", "a trailing comma is not allowed"),
          Map.entry("double-quote to start", "expected a key in double quotes"),
          Map.entry("expecting comma", "expected a comma or a closing bracket"),
          Map.entry("expecting a colon", "expected a colon"),
          Map.entry("expected ':'", "expected a colon"),
          Map.entry("expected a valid value", "expected a value"),
          Map.entry("expected a value", "expected a value"),
          Map.entry("Unrecognized token", "expected a value"),
          Map.entry("character escape", BAD_ESCAPE),
          Map.entry("escape character", BAD_ESCAPE),
          Map.entry("Unknown escape", BAD_ESCAPE),
          Map.entry("CTRL-CHAR", CONTROL),
          Map.entry("control character", CONTROL),
          Map.entry("special characters", CONTROL),
          Map.entry("(TAB)", "a tab stands where only spaces may"),
          Map.entry("cannot start any token", "a value that begins with this sign needs quotes"),
          Map.entry("are not allowed here", INDENTATION),
          Map.entry("<block end>", INDENTATION),
          Map.entry("Expected a property name", "a key is a list, a mapping or an alias"),
          Map.entry("Expected a field name", "a key is a list, a mapping or an alias"),
          Map.entry("Unsupported major type", "a key is neither text nor an integer"),
          Map.entry("Duplicate ", REPEATED),
          Map.entry("Table redefined", "a table is defined twice"),
          Map.entry("Newline not permitted", "a line ends too early"),
          Map.entry("More data after value", "more follows the end of a value"),
          Map.entry("Unknown token", "a key or value is malformed; text needs straight quotes"),
          Map.entry("Invalid date/time", "there is no such date or time"));

  private ParserErrors() {}

  /**
   * Returns the failure to report for a parser's exception, and throws any other exception again.
   *
   * @throws UncheckedIOException if it was the stream that failed, not its content
   */
  static ReadFailure explain(
      RuntimeException failure,
      @Nullable ParserError error,
      String format,
      @Nullable String fallback) {
    if (error == null && !(failure instanceof NumberFormatException)) {
      throw failure;
    }
    return explain(
        error == null ? new ParserError(failure.getMessage(), null, false, null) : error,
        format,
        fallback);
  }

  private static ReadFailure explain(ParserError error, String format, @Nullable String fallback) {
    String message = error.message();
    String location = error.location() == null ? fallback : error.location();
    if (error.overLimit()) {
      return ReadFailure.overJacksonsLimit(location);
    }
    for (Throwable cause = error.cause(); cause != null; cause = cause.getCause()) {
      if (cause instanceof CharConversionException || cause instanceof CharacterCodingException) {
        return ReadFailure.encoding(location);
      }
      if (cause instanceof IOException io) {
        throw new UncheckedIOException(io);
      }
    }
    String summary = format.isEmpty() ? "is malformed" : "is not valid " + format;
    for (Map.Entry<String, String> cause : CAUSES) {
      if (message != null && message.contains(cause.getKey())) {
        return ReadFailure.syntax(summary + ": " + cause.getValue(), location);
      }
    }
    return ReadFailure.syntax(summary, location);
  }
}
