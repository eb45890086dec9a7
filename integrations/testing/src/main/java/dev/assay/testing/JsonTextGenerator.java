package dev.assay.testing;

import dev.assay.Issue;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a string that holds JSON. */
final class JsonTextGenerator implements Generator {
  /** A JSON value that is written as a string. Paths lead on into it. */
  record Embedded(@Nullable Object content) {}

  private final Place content;

  JsonTextGenerator(Place content) {
    this.content = content;
  }

  @Override
  public Object generate(Draw draw, Node node) {
    return new Embedded(content.generate(draw, node));
  }

  @Override
  public List<Fault> faults() {
    return List.of(Fault.wrongType(Map.of()), Fault.replacing(Issue.INVALID_FORMAT, "{"));
  }

  @Override
  public List<Part> parts() {
    return List.of(Part.same(content, Requirements.PRESENT));
  }

  @Override
  public boolean endsWithin(int levels) {
    return content.endsWithin(levels);
  }

  @Override
  public List<Constraints.UserRule> userRules(Node node) {
    return content.userRules(node);
  }

  /** Text is taken for the JSON itself. */
  @Override
  public Object toInput(Object given) {
    return given instanceof String ? given : new Embedded(content.toInput(given));
  }
}
