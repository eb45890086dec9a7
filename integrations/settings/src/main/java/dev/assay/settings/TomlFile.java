package dev.assay.settings;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.jackson.JacksonInput;
import dev.assay.spi.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import tools.jackson.dataformat.toml.TomlMapper;

/**
 * A TOML file, read by {@code assay-jackson}. Jackson keeps neither the lines nor the quotes of
 * TOML's values, so the text is scanned again for them. This class is loaded only if one is read.
 */
final class TomlFile implements ParsedFile {
  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
              "|",
              "(?s)\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{3,5}",
              "'''(?:[^']++|'(?!''))*+'{3,5}",
              "\"(?:[^\"\\\\]++|\\\\.)*+\"",
              "'[^']*+'",
              // A comment is one token with its line break.
              "#[^\n]*+\n?",
              "[\\[\\]{}=,.\n]",
              "[^\\s\\[\\]{}=,.#\"']++"));

  private final Node root;
  private final Tokens tokens;
  private final Map<List<Object>, Position> positions = new HashMap<>();
  private final Map<List<Object>, Integer> lastTableOfArray = new HashMap<>();

  private TomlFile(Node root, String text) {
    this.root = root;
    tokens = new Tokens(TOKEN, text);
    List<Object> table = List.of();
    while (skipToEntry()) {
      if (tokens.takeIf("[")) {
        table = header();
      } else {
        value(key(table));
      }
    }
  }

  static Result<ParsedFile> read(String text, Options options) {
    return Node.load(JacksonInput.of(new TomlMapper(), text), options)
        .map(root -> new TomlFile(root, text));
  }

  /** Returns the path of the table that {@code [a.b]} or {@code [[a.b]]} begins. */
  private List<Object> header() {
    Position position = new Position(tokens.line(), false);
    boolean array = tokens.takeIf("[");
    List<Object> keys = key(List.of());
    List<Object> path = List.of();
    for (int i = 0; i < keys.size(); i++) {
      path = Lists.plus(path, keys.get(i));
      positions.putIfAbsent(path, position);
      if (array && i == keys.size() - 1) {
        lastTableOfArray.merge(path, 0, (last, unused) -> last + 1);
        tokens.take();
      }
      Integer index = lastTableOfArray.get(path);
      path = index == null ? path : Lists.plus(path, index);
    }
    return path;
  }

  /** Reads a dotted key, and the equals sign or bracket after it. */
  private List<Object> key(List<Object> table) {
    List<Object> path = new ArrayList<>(table);
    do {
      String name = tokens.take();
      path.add(
          name.startsWith("\"")
              ? Primitives.string().parse(Input.json(name)).orElse(name)
              : name.replace("'", ""));
    } while (tokens.take().equals("."));
    return path;
  }

  private void value(List<Object> path) {
    positions.put(path, new Position(tokens.line(), tokens.peek().startsWith("'")));
    String first = tokens.take();
    if (first.equals("[")) {
      for (int index = 0; skipToEntry() && !tokens.takeIf("]"); index++) {
        value(Lists.plus(path, index));
      }
    } else if (first.equals("{")) {
      while (skipToEntry() && !tokens.takeIf("}")) {
        value(key(path));
      }
    } else {
      // A fraction or a date with a time is several tokens.
      while (!tokens.peek().isEmpty() && ",]}#\n".indexOf(tokens.peek().charAt(0)) < 0) {
        tokens.take();
      }
    }
  }

  /** Skips commas, comments and line breaks, and returns whether more follows. */
  private boolean skipToEntry() {
    while (!tokens.peek().isEmpty() && ",#\n".indexOf(tokens.peek().charAt(0)) >= 0) {
      tokens.take();
    }
    return !tokens.peek().isEmpty();
  }

  @Override
  public Node root() {
    return root;
  }

  @Override
  public Position positionOf(Node node, List<Object> path) {
    return positions.getOrDefault(path, new Position(1, false));
  }
}
