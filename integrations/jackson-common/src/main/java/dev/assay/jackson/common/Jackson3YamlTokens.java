package dev.assay.jackson.common;

import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import tools.jackson.core.JsonParser;
import tools.jackson.dataformat.yaml.YAMLParser;

/** The tokens of a YAML parser of Jackson 3. */
final class Jackson3YamlTokens extends Jackson3Tokens implements YamlTokens {
  private final YAMLParser parser;

  private Jackson3YamlTokens(YAMLParser parser) {
    super(parser);
    this.parser = parser;
  }

  static Tokens forAny(JsonParser parser) {
    return parser instanceof YAMLParser yaml
        ? new Jackson3YamlTokens(yaml)
        : new Jackson3Tokens(parser);
  }

  @Override
  public boolean isAlias() {
    return parser.isCurrentAlias();
  }

  @Override
  public @Nullable Details details() {
    return parser instanceof Details details ? details : null;
  }

  /** Jackson's location is that of the last good token; SnakeYAML knows where the fault is. */
  @Override
  @Nullable ParserError errorOf(RuntimeException failure) {
    if (!(failure.getCause() instanceof MarkedYamlEngineException marked)) {
      return super.errorOf(failure);
    }
    String location =
        marked
            .getProblemMark()
            .map(mark -> Locations.of(mark.getLine() + 1, mark.getColumn() + 1))
            .orElse(null);
    return new ParserError(marked.getProblem(), location, false, marked);
  }
}
