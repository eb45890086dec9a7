package dev.assay.settings;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.jackson.JacksonInput;
import dev.assay.spi.Node;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** A YAML file, read by {@code assay-jackson}. This class is loaded only if one is read. */
final class YamlFile implements ParsedFile {
  private static final Pattern LOCATION = Pattern.compile("line (\\d+), column (\\d+)");

  /** An anchor or a tag may stand before the quote. */
  private static final Pattern SINGLE_QUOTE = Pattern.compile("(?:[&!]\\S*+\\s++)*+'");

  private final Node root;
  private final List<String> lines;

  /** An alias has its anchor's string itself, and is as literal as that. */
  private final Set<Object> quoted = Collections.newSetFromMap(new IdentityHashMap<>());

  private YamlFile(Node root, String text) {
    this.root = root;
    lines = text.lines().toList();
  }

  static Result<ParsedFile> read(String text, Options options) {
    return Node.load(JacksonInput.documents(new YAMLMapper(), text), options)
        .flatMap(all -> only((List<?>) Objects.requireNonNull(all.value()), text));
  }

  /** A file of nothing but comments has no document, and sets nothing. */
  private static Result<ParsedFile> only(List<?> documents, String text) {
    if (documents.size() > 1) {
      String second = Objects.requireNonNull(((Node) documents.get(1)).location());
      return Result.err(Issue.of(Issue.SYNTAX, "has more than one document").withLocation(second));
    }
    Node root = documents.isEmpty() ? new Node(null, null) : (Node) documents.get(0);
    return Result.ok(new YamlFile(root, text));
  }

  @Override
  public Node root() {
    return root;
  }

  @Override
  public Position positionOf(Node node, List<Object> path) {
    Matcher location = LOCATION.matcher(String.valueOf(node.location()));
    if (!location.matches()) {
      return new Position(1, false);
    }
    int line = Integer.parseInt(location.group(1));
    if (node.value() instanceof String text && text.contains("${")) {
      String source = lines.get(line - 1);
      int start = source.offsetByCodePoints(0, Integer.parseInt(location.group(2)) - 1);
      if (SINGLE_QUOTE.matcher(source).region(start, source.length()).lookingAt()) {
        quoted.add(text);
      }
    }
    return new Position(line, quoted.contains(node.value()));
  }
}
