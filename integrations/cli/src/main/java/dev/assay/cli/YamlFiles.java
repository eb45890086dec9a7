package dev.assay.cli;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.jackson.JacksonInput;
import dev.assay.spi.Node;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Reads the values of YAML files. */
final class YamlFiles {
  private YamlFiles() {}

  /**
   * Each document is a value; or, as in JSON, a list of values unless a value may itself be one.
   */
  static <T> Stream<Result<T>> read(
      Parser<T> parser, Options options, boolean takesArrays, InputStream in) {
    Result<Node> file = Node.load(JacksonInput.documents(new YAMLMapper(), in), options);
    if (!file.isOk()) {
      return Stream.of(Result.err(file.issues()));
    }
    List<?> documents = (List<?>) Objects.requireNonNull(file.orElseThrow().value());
    if (documents.isEmpty()) {
      return Stream.of(Result.err(Issue.of(Issue.SYNTAX, "is empty; expected a value")));
    }
    return documents.stream()
        .<Object>flatMap(
            document ->
                !takesArrays && ((Node) document).value() instanceof List<?> items
                    ? items.stream()
                    : Stream.of(document))
        .map(value -> parser.parse(Input.of(value), options));
  }
}
