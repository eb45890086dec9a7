package dev.assay.tests.sources;

import static dev.assay.tests.sources.Outcome.parsing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.annotations.Default;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Size;
import dev.assay.spi.Node;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What an integration for another format builds on. */
class NodesTest {
  @Parseable
  record Row(@Min(1) int n, @Default("[]") @Size(max = 1) List<Integer> more) {}

  private static Input input(Node root) {
    return Node.input(options -> Result.ok(root));
  }

  private static Node object(String key, Node value) {
    return Node.object(List.of(Map.entry(key, value)), "top");
  }

  @Test
  void numbersAreReadAsInJsonText() {
    parsing(Row.class, input(object("n", Node.number("2.0", "a")))).isEqualTo("Row[n=2, more=[]]");
    parsing(Row.class, input(object("n", new Node(2.0, "a")))).isEqualTo("n:invalid_type@a");
  }

  @Test
  void anIssueIsWhereItsValueBegins() {
    Node more = new Node(List.of(Node.number("1", "b"), Node.number("2", "c")), "a");
    parsing(Row.class, input(object("more", more))).isEqualTo("more:too_big@a n:required@top");
    parsing(Row.class, input(object("more", new Node(List.of(new Node("x", "b")), "a"))))
        .isEqualTo("more[0]:invalid_type@b n:required@top");
  }

  @Test
  void aRepeatedKeyIsReported() {
    Node twice =
        Node.object(
            List.of(Map.entry("n", Node.number("1", "a")), Map.entry("n", Node.number("1", "b"))),
            "top");
    parsing(Row.class, input(twice)).isEqualTo("n:duplicate@b");
  }

  @Test
  void skippedObjectsCountTowardsTheDepth() {
    Input input = input(object("other", object("a", object("b", new Node(1, null)))));
    parsing(Row.class, input, Options.defaults().withMaxDepth(3)).isEqualTo("n:required@top");
    parsing(Row.class, input, Options.defaults().withMaxDepth(2)).startsWith("other:limit");
  }

  @Test
  void theLoaderGetsTheOptionsAndItsIssuesAreTheResult() {
    Input failing =
        Node.input(
            options ->
                Result.err(
                    Issue.of(Issue.SYNTAX, "bad").withLocation("byte " + options.maxBytes())));
    parsing(Row.class, failing, Options.defaults().withMaxBytes(7)).isEqualTo(":syntax@byte 7");
  }

  @Test
  void aNodeDoesNotPrintItsValue() {
    assertThat(new Node("swordfish", "row 1")).hasToString("Node[row 1]");
  }
}
