package dev.assay.jackson;

import dev.assay.Options;
import dev.assay.Result;
import dev.assay.spi.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Turns a parser's tokens into nodes, within the limits of the options. */
class TreeReader {
  /** The YAML library is optional, so no class that names it may be linked without it. */
  private static final boolean YAML_PRESENT = isPresent("tools.jackson.dataformat.yaml.YAMLParser");

  private final JsonParser parser;
  private final Options options;

  /**
   * Counts values and characters. That never exceeds their bytes, so it can be held to the byte
   * limit.
   */
  private long size;

  TreeReader(JsonParser parser, Options options) {
    this.parser = parser;
    this.options = options;
  }

  static TreeReader over(JsonParser parser, Options options) {
    return YAML_PRESENT ? YamlTreeReader.forAny(parser, options) : new TreeReader(parser, options);
  }

  private static boolean isPresent(String className) {
    try {
      Class.forName(className, false, TreeReader.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** Reads a part of the input. The format's name is empty if it is not known. */
  final Result<Node> tryRead(String format, Function<TreeReader, Node> part) {
    try {
      return Result.ok(part.apply(this));
    } catch (ReadFailure failure) {
      return Result.err(failure.issue());
    } catch (JacksonException | NumberFormatException e) {
      return Result.err(explain(e, format).issue());
    }
  }

  /**
   * Reads the current value. After a failure the parser is in the middle of it, and so is closed.
   */
  final Result<Node> takeValue() {
    Result<Node> result = tryRead("", TreeReader::currentValue);
    parser.clearCurrentToken();
    if (!result.isOk()) {
      parser.close();
    }
    return result;
  }

  final Node currentValue() {
    if (!parser.hasCurrentToken() && parser.nextToken() == null) {
      throw ReadFailure.syntax(
          "is empty; expected a value", Locations.of(parser.currentLocation()));
    }
    return value(0);
  }

  /** Jackson calls a deserializer inside an object if it had to look there for a type id. */
  final Node currentValueOrRest() {
    JsonToken token = parser.currentToken();
    return token == JsonToken.PROPERTY_NAME || token == JsonToken.END_OBJECT
        ? object(members(token, 1), location())
        : currentValue();
  }

  final Node onlyDocument() {
    Node document = currentValue();
    if (nextDocument()) {
      throw ReadFailure.syntax("has more than one document", location());
    }
    return document;
  }

  final Node allDocuments() {
    List<Node> documents = new ArrayList<>();
    while (nextDocument()) {
      documents.add(value(1));
    }
    return new Node(documents, null);
  }

  boolean nextDocument() {
    return parser.nextToken() != null;
  }

  /** Reads the value at the current token, which is inside {@code depth} containers. */
  Node value(int depth) {
    JsonToken token = parser.currentToken();
    String location = location();
    addSize(1);
    if (token.isStructStart() && depth >= options.maxDepth()) {
      throw ReadFailure.tooDeep(options, location);
    }
    return switch (token) {
      case START_OBJECT -> object(members(next(), depth + 1), location);
      case START_ARRAY -> new Node(items(depth + 1), location);
      case VALUE_STRING -> new Node(counted(parser.getString()), location);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> ScalarNodes.number(parser, location);
      case VALUE_TRUE, VALUE_FALSE -> new Node(token == JsonToken.VALUE_TRUE, location);
      case VALUE_NULL -> new Node(null, location);
      case VALUE_EMBEDDED_OBJECT -> {
        Object embedded = ScalarNodes.embedded(parser);
        addSize(embedded instanceof byte[] bytes ? bytes.length : 0);
        yield new Node(embedded, location);
      }
      default -> throw ReadFailure.syntax("is malformed: expected a value", location);
    };
  }

  Node object(List<Map.Entry<String, Node>> members, @Nullable String location) {
    return Node.object(members, location);
  }

  /** Reads the member at the current property name. */
  Map.Entry<String, Node> member(int depth) {
    String key = counted(parser.currentName());
    next();
    return Map.entry(key, value(depth));
  }

  private List<Map.Entry<String, Node>> members(JsonToken first, int depth) {
    List<Map.Entry<String, Node>> members = new ArrayList<>();
    for (JsonToken token = first; token != JsonToken.END_OBJECT; token = next()) {
      members.add(member(depth));
    }
    return members;
  }

  private List<Node> items(int depth) {
    List<Node> items = new ArrayList<>();
    while (next() != JsonToken.END_ARRAY) {
      items.add(value(depth));
    }
    return items;
  }

  private JsonToken next() {
    JsonToken token = parser.nextToken();
    if (token == null || token == JsonToken.NOT_AVAILABLE) {
      throw ReadFailure.syntax("is malformed: it ends too early", location());
    }
    return token;
  }

  ReadFailure explain(RuntimeException failure, String format) {
    return ParserErrors.explain(failure, format, location());
  }

  final @Nullable String location() {
    return Locations.of(parser.currentTokenLocation());
  }

  final long size() {
    return size;
  }

  final void addSize(long amount) {
    size += amount;
    if (size > options.maxBytes()) {
      throw ReadFailure.tooLarge(options);
    }
  }

  private String counted(String text) {
    addSize(text.length());
    return text;
  }
}
