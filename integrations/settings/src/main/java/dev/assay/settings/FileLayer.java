package dev.assay.settings;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.spi.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A settings file. Its unknown keys are kept, so that the parser can report them. */
record FileLayer(Path file, FileFormat format, boolean required) implements Layer {
  @Override
  public Value read(Context context) throws UnreadableFile {
    if (!Files.exists(file)) {
      if (required) {
        throw new UnreadableFile(
            file, Issue.of(Issue.REQUIRED, "is a required file, but does not exist"));
      }
      return Value.Section.EMPTY;
    }
    Options options = context.options();
    String text = TextFiles.read(file, options);
    return switch (format) {
      case PROPERTIES -> PropertiesFile.read(file, text, context);
      case JSON -> nested(JsonDocument.read(text, options), context);
      case YAML -> nested(YamlDocument.read(text, options), context);
      case TOML -> nested(TomlDocument.read(text, options), context);
    };
  }

  private Value nested(Result<Document> result, Context context) throws UnreadableFile {
    if (!result.isOk()) {
      throw new UnreadableFile(file, result.issues().get(0));
    }
    Document document = result.orElseThrow();
    Node root = document.root();
    if (root.value() == null) {
      return Value.Section.EMPTY;
    }
    if (root.members() == null && context.shape().isRecord()) {
      // Any later layer would replace it, and so hide that the whole file was not read.
      throw UnreadableFile.syntax(
          file, 1, "must hold keys and values, not a list or a single value");
    }
    return convert(root, List.of(), context.shape(), document, context.variables());
  }

  private Value convert(
      Node node, List<Object> path, Shape shape, Document document, Variables variables) {
    Document.Position position = document.positionOf(node, path);
    String origin = file + ", line " + position.line();
    List<Map.Entry<String, Node>> written = node.members();
    if (written != null) {
      Map<String, Value> members = new LinkedHashMap<>();
      for (Map.Entry<String, Node> member : written) {
        Shape.Field field = shape.field(member.getKey());
        Shape below = shape.under(member.getKey());
        Value value =
            convert(
                member.getValue(), Lists.plus(path, member.getKey()), below, document, variables);
        if (!isAbsent(value, below)) {
          members.merge(field == null ? member.getKey() : field.key(), value, Value::duplicate);
        }
      }
      return new Value.Section(members, true);
    }
    if (node.value() instanceof List<?> nodes) {
      List<Value> items = new ArrayList<>();
      for (int i = 0; i < nodes.size(); i++) {
        items.add(
            convert((Node) nodes.get(i), Lists.plus(path, i), shape.item(i), document, variables));
      }
      return new Value.Items(items, origin);
    }
    return node.value() instanceof String text && text.contains("${") && !position.singleQuoted()
        ? variables.expand(text, origin)
        : new Value.Typed(node.value(), origin);
  }

  /**
   * A YAML section whose lines are all commented out is null, which only clears an optional one.
   */
  private static boolean isAbsent(Value value, Shape shape) {
    if (value instanceof Value.Typed typed) {
      return typed.value() == null
          && !shape.isNullable()
          && !shape.isText()
          && (shape.isRecord() || shape.entry() != null);
    }
    return value instanceof Value.Text text && text.text().isBlank();
  }

  @Override
  public String spell(List<String> path) {
    return String.join(".", path) + " in " + file;
  }
}
