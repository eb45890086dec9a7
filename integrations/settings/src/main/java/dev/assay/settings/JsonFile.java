package dev.assay.settings;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.spi.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A JSON file. The runtime checks it, but tells no lines for its values, so those are found here.
 */
final class JsonFile implements ParsedFile {
  private static final Pattern TOKEN =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|[\\[\\]{}]|[\\w.+-]++");

  private final IdentityHashMap<Node, Position> positions = new IdentityHashMap<>();
  private final Tokens tokens;
  private final Options options;
  private final Node root;

  private JsonFile(String text, Options options) {
    this.options = options;
    tokens = new Tokens(TOKEN, text);
    root = value();
  }

  static Result<ParsedFile> read(String text, Options options) {
    // A repeated key is left for later, since it matters only if its value wins.
    for (Issue issue : Primitives.any().parse(Input.json(text), options).issues()) {
      if (issue.code().equals(Issue.SYNTAX) || issue.code().equals(Issue.LIMIT)) {
        return Result.err(issue);
      }
    }
    return Result.ok(new JsonFile(text, options));
  }

  private Node value() {
    Position position = new Position(tokens.line(), false);
    String token = tokens.take();
    Node node =
        switch (token.charAt(0)) {
          case '{' -> object();
          case '[' -> array();
          case '"' -> new Node(string(token), null);
          case 't', 'f' -> new Node(token.equals("true"), null);
          case 'n' -> new Node(null, null);
          default -> Node.number(token, null);
        };
    positions.put(node, position);
    return node;
  }

  private Node object() {
    List<Map.Entry<String, Node>> members = new ArrayList<>();
    while (!tokens.takeIf("}")) {
      members.add(Map.entry(string(tokens.take()), value()));
    }
    return Node.object(members, null);
  }

  private Node array() {
    List<Node> items = new ArrayList<>();
    while (!tokens.takeIf("]")) {
      items.add(value());
    }
    return new Node(items, null);
  }

  private String string(String literal) {
    return Primitives.string().parse(Input.json(literal), options).orElse("");
  }

  @Override
  public Node root() {
    return root;
  }

  @Override
  public Position positionOf(Node node, List<Object> path) {
    return Objects.requireNonNull(positions.get(node));
  }
}
