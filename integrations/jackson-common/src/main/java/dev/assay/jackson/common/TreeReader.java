package dev.assay.jackson.common;

import dev.assay.Options;
import dev.assay.Result;
import dev.assay.spi.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a parser's tokens into nodes, within the limits of the options. */
class TreeReader {
  private final Tokens tokens;
  private final Options options;

  /**
   * Counts values and characters. That never exceeds their bytes, so it can be held to the byte
   * limit.
   */
  private long size;

  TreeReader(Tokens tokens, Options options) {
    this.tokens = tokens;
    this.options = options;
  }

  static TreeReader over(Tokens tokens, Options options) {
    return tokens instanceof YamlTokens yaml
        ? new YamlTreeReader(tokens, yaml, options)
        : new TreeReader(tokens, options);
  }

  /** Reads a part of the input. The format's name is empty if it is not known. */
  final Result<Node> tryRead(String format, Function<TreeReader, Node> part) {
    try {
      return Result.ok(part.apply(this));
    } catch (ReadFailure failure) {
      return Result.err(failure.issue());
    } catch (RuntimeException e) {
      return Result.err(
          ParserErrors.explain(
                  e,
                  tokens.errorOf(e),
                  this instanceof YamlTreeReader ? "YAML" : format,
                  location())
              .issue());
    }
  }

  /**
   * Reads the current value. After a failure the parser is in the middle of it, and so is closed.
   */
  final Result<Node> takeValue() {
    Result<Node> result = tryRead("", TreeReader::currentValue);
    tokens.clear();
    if (!result.isOk()) {
      tokens.close();
    }
    return result;
  }

  final Node currentValue() {
    if (tokens.current() == null && tokens.next() == null) {
      throw ReadFailure.syntax("is empty; expected a value", tokens.endLocation());
    }
    return value(0);
  }

  /** Jackson calls a deserializer inside an object if it had to look there for a type id. */
  final Node currentValueOrRest() {
    Token token = tokens.current();
    return token == Token.NAME || token == Token.END_OBJECT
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
    return tokens.next() != null;
  }

  /** Reads the value at the current token, which is inside {@code depth} containers. */
  Node value(int depth) {
    Token token = Objects.requireNonNull(tokens.current());
    String location = location();
    addSize(1);
    if ((token == Token.START_OBJECT || token == Token.START_ARRAY)
        && depth >= options.maxDepth()) {
      throw ReadFailure.tooDeep(options, location);
    }
    return switch (token) {
      case START_OBJECT -> object(members(next(), depth + 1), location);
      case START_ARRAY -> new Node(items(depth + 1), location);
      case STRING -> new Node(counted(tokens.text()), location);
      case NUMBER -> ScalarNodes.number(tokens, location);
      case TRUE, FALSE -> new Node(token == Token.TRUE, location);
      case NULL -> new Node(null, location);
      case EMBEDDED -> {
        Object embedded = ScalarNodes.embedded(tokens);
        addSize(embedded instanceof byte[] bytes ? bytes.length : 0);
        yield new Node(embedded, location);
      }
      default -> throw ReadFailure.syntax("is malformed: expected a value", location);
    };
  }

  Node object(List<Map.Entry<String, Node>> members, @Nullable String location) {
    return Node.object(members, location);
  }

  String key() {
    return tokens.name();
  }

  /** Reads the member at the current property name. */
  Map.Entry<String, Node> member(int depth) {
    String key = counted(key());
    next();
    return Map.entry(key, value(depth));
  }

  private List<Map.Entry<String, Node>> members(Token first, int depth) {
    List<Map.Entry<String, Node>> members = new ArrayList<>();
    for (Token token = first; token != Token.END_OBJECT; token = next()) {
      members.add(member(depth));
    }
    return members;
  }

  private List<Node> items(int depth) {
    List<Node> items = new ArrayList<>();
    while (next() != Token.END_ARRAY) {
      items.add(value(depth));
    }
    return items;
  }

  private Token next() {
    Token token = tokens.next();
    if (token == null) {
      throw ReadFailure.syntax("is malformed: it ends too early", location());
    }
    return token;
  }

  final @Nullable String location() {
    return tokens.location();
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
