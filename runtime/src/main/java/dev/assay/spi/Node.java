package dev.assay.spi;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.engine.Access;
import dev.assay.engine.NumberLiteral;
import dev.assay.source.TreeSource;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value of another format and where it stands, for integrations. The value is anything that
 * {@link Input#of} takes, with nodes at any depth.
 *
 * @param value the value
 * @param location what {@link Issue#location()} gives for its issues, or null
 */
public record Node(@Nullable Object value, @Nullable String location) {
  /** Returns a number that is read as it would be in JSON text, where {@code 2.0} is whole. */
  public static Node number(String literal, @Nullable String location) {
    return new Node(new NumberLiteral(literal), location);
  }

  /** Returns an object whose keys may repeat, so that the parser can report them. */
  public static Node object(List<Map.Entry<String, Node>> members, @Nullable String location) {
    return new Node(new TreeSource.Members(members), location);
  }

  /**
   * Returns an input that loads its tree at each parse, within the limits of the options. If the
   * loader fails, its issues are the result.
   */
  public static Input input(Function<Options, Result<Node>> loader) {
    return Access.get().input(new TreeSource(null, loader));
  }

  /** Returns no input, which may be secret. */
  @Override
  public String toString() {
    return "Node[" + location + "]";
  }
}
