package dev.assay.settings;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.spi.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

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
      case JSON -> nested(JsonFile.read(text, options), context);
      case YAML -> nested(YamlFile.read(text, options), context);
      case TOML -> nested(TomlFile.read(text, options), context);
    };
  }

  private Value nested(Result<ParsedFile> result, Context context) throws UnreadableFile {
    if (!result.isOk()) {
      throw new UnreadableFile(file, result.issues().get(0));
    }
    ParsedFile document = result.orElseThrow();
    Node root = document.root();
    if (root.value() == null) {
      return Value.Section.EMPTY;
    }
    if (root.members() == null && context.shape().isRecord()) {
      // Any later layer would replace it, and so hide that the whole file was not read.
      throw UnreadableFile.syntax(
          file, 1, "must hold keys and values, not a list or a single value");
    }
    return new NestedValues(
            (node, path) -> single(node, document.positionOf(node, path), context),
            context.options())
        .convert(root, List.of(), context.shape());
  }

  private Value single(Node node, ParsedFile.Position position, Context context) {
    String origin = file + ", line " + position.line();
    return node.value() instanceof String text && text.contains("${") && !position.singleQuoted()
        ? context.variables().expand(text, origin)
        : new Value.Typed(node.value(), origin);
  }

  @Override
  public String spell(List<String> path) {
    return String.join(".", path) + " in " + file;
  }
}
