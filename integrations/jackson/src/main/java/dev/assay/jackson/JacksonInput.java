package dev.assay.jackson;

import dev.assay.Input;
import dev.assay.jackson.common.Content;
import dev.assay.jackson.common.Jackson3Tokens;
import dev.assay.jackson.common.Mapper;
import dev.assay.spi.Node;
import java.io.InputStream;
import java.nio.file.Path;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.node.TreeTraversingParser;

/**
 * Inputs in any format that Jackson reads, such as YAML, TOML and CBOR. As with every input,
 * nothing is read until it is parsed, and malformed data is one {@code syntax} issue.
 */
public final class JacksonInput {
  private JacksonInput() {}

  /** Returns the one document in a file of the mapper's format. */
  public static Input of(ObjectMapper format, Path file) {
    return Mapper.of(format).document(Content.of(file));
  }

  /** Returns the one document that is the rest of a stream. The caller closes the stream. */
  public static Input of(ObjectMapper format, InputStream stream) {
    return Mapper.of(format).document(Content.of(stream));
  }

  /** Returns one document of the mapper's format. */
  public static Input of(ObjectMapper format, byte[] bytes) {
    return Mapper.of(format).document(Content.of(bytes));
  }

  /** Returns one document of the mapper's format, which must be a text format. */
  public static Input of(ObjectMapper format, String text) {
    return Mapper.of(format).document(Content.of(text));
  }

  /**
   * Returns the value that begins at the parser's current token, or at its next one if it has none.
   *
   * <p>Each parse consumes one value and leaves the parser open, unless a {@code syntax} or {@code
   * limit} issue arose in the middle of the value. Then the parser is closed, which a loop over its
   * values must test.
   */
  public static Input of(JsonParser parser) {
    return Node.input(Jackson3Tokens.of(parser)::take);
  }

  /** Returns a tree. A missing node is null. */
  public static Input of(JsonNode tree) {
    if (tree.isMissingNode()) {
      return Input.of(null);
    }
    return Node.input(options -> Jackson3Tokens.of(new TreeTraversingParser(tree)).take(options));
  }

  /** Returns all the documents in a file as one array, for a parser's {@code list()}. */
  public static Input documents(ObjectMapper format, Path file) {
    return Mapper.of(format).documents(Content.of(file));
  }

  /** Returns all the documents in the rest of a stream as one array. The caller closes it. */
  public static Input documents(ObjectMapper format, InputStream stream) {
    return Mapper.of(format).documents(Content.of(stream));
  }

  /** Returns all the documents in the bytes as one array. */
  public static Input documents(ObjectMapper format, byte[] bytes) {
    return Mapper.of(format).documents(Content.of(bytes));
  }

  /** Returns all the documents in the text as one array. */
  public static Input documents(ObjectMapper format, String text) {
    return Mapper.of(format).documents(Content.of(text));
  }
}
