package dev.assay.jackson.common;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** The tokens of a YAML parser of Jackson 2. */
final class Jackson2YamlTokens extends Jackson2Tokens implements YamlTokens {
  private final YAMLParser parser;

  private Jackson2YamlTokens(YAMLParser parser) {
    super(parser);
    this.parser = parser;
  }

  static Tokens forAny(JsonParser parser) {
    return parser instanceof YAMLParser yaml
        ? new Jackson2YamlTokens(yaml)
        : new Jackson2Tokens(parser);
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
    ParserError error = super.errorOf(failure);
    if (error != null && error.cause() instanceof MarkedYAMLException marked) {
      Mark mark = marked.getProblemMark();
      String location =
          mark == null ? null : Locations.of(mark.getLine() + 1, mark.getColumn() + 1);
      return new ParserError(marked.getProblem(), location, false, marked);
    }
    // SnakeYAML has no exception of its own for its limit on a document's size.
    return error != null && String.valueOf(error.message()).contains("exceeds the limit")
        ? new ParserError(null, error.location(), true, null)
        : error;
  }
}
