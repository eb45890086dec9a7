package dev.assay.spi;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.engine.IssueAccess;
import dev.assay.engine.NumberLiteral;
import dev.assay.source.InputAccess;
import dev.assay.source.OctalText;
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
    return InputAccess.inputOf(new TreeSource(null, loader));
  }

  /**
   * Returns a value of an untagged union that is known to be one of some members, given by their
   * indexes in its {@link Descriptor}.
   */
  public static Node ofMembers(List<Integer> members, Node value) {
    return new Node(new TreeSource.Narrowed(List.copyOf(members), value), value.location());
  }

  /** Returns text that is coerced even in a strict tree, as an environment variable would be. */
  public static Node text(String text, @Nullable String location) {
    return new Node(new TreeSource.Text(text), location);
  }

  /**
   * Returns octal digits after a leading zero, such as YAML's {@code 0644}. They are text, and
   * coercion refuses to choose between the two numbers that they may mean.
   */
  public static Node octal(String digits, @Nullable String location) {
    return new Node(new OctalText(digits), location);
  }

  /** Returns a member whose key is such digits, which a map with numbers for keys refuses. */
  public static Map.Entry<String, Node> octalMember(String digits, Node value) {
    return new OctalText.Member(digits, value);
  }

  /** Returns whether a member was made by {@link #octalMember}. */
  public static boolean hasOctalKey(Map.Entry<String, Node> member) {
    return member instanceof OctalText.Member;
  }

  /**
   * Runs the loader of an input.
   *
   * @throws IllegalArgumentException if the input was not made by {@link #input}
   */
  public static Result<Node> load(Input input, Options options) {
    Function<Options, Result<Node>> loader =
        InputAccess.sourceOf(input) instanceof TreeSource tree ? tree.loader() : null;
    if (loader == null) {
      throw new IllegalArgumentException("the input was not made by Node.input");
    }
    return loader.apply(options);
  }

  /**
   * Returns an issue of a tree, and its causes, at the paths that a function gives. It is for a
   * format whose values stand elsewhere than in the tree that was made of them.
   */
  public static Issue moved(Issue issue, Function<Issue, List<Object>> pathOf) {
    return IssueAccess.moved(issue, pathOf);
  }

  /** Returns the members of a node that {@link #object} made, or null for any other node. */
  @SuppressWarnings("unchecked") // Only that method makes such a value.
  public @Nullable List<Map.Entry<String, Node>> members() {
    return value instanceof TreeSource.Members object
        ? (List<Map.Entry<String, Node>>) object.entries()
        : null;
  }

  /** Leaves out the value, which may be secret. */
  @Override
  public String toString() {
    return "Node[" + location + "]";
  }
}
