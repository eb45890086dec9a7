package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import dev.assay.spi.Node;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What a listener hears of the keys that a parse drops. */
class WarningsTest {
  private final List<String> heard = new ArrayList<>();
  private final Options listening =
      Options.defaults()
          .withWarnings(
              warning ->
                  heard.add(warning.path() + warning.location().map(at -> "@" + at).orElse("")));

  @Parseable
  record Item(@Min(1) int n) {}

  @Parseable
  record Wrapper(Item item) {}

  @Parseable
  record Order(@Flatten Wrapper wrapper, Optional<List<Item>> rows, Optional<Item> gift) {}

  @Parseable
  record Vault(@Secret Map<String, Item> secret, Map<String, Item> open) {}

  @Parseable(discriminator = "type")
  sealed interface Pet {
    record Dog(int age) implements Pet {}
  }

  @Parseable(untagged = true)
  sealed interface Node {
    record Left(Optional<Node> next, int left) implements Node {}

    record Right(Optional<Node> next, int right) implements Node {}
  }

  private List<String> warnings(Class<?> type, Input input) {
    heard.clear();
    assertThat(Parsers.parse(type, input, listening)).isEqualTo(Parsers.parse(type, input));
    return heard;
  }

  @Test
  void eachDroppedKeyIsHeardOnceInTheOrderOfTheInput() {
    assertThat(
            warnings(
                Order.class,
                json("{'a':0,'item':{'n':1,'b':0},'rows':[{'n':1},{'c':0,'n':1}],'d':0}")))
        .containsExactly("a", "item.b", "rows[1].c", "d");
    assertThat(warnings(Pet.class, json("{'a':0,'type':'Dog','age':1}"))).containsExactly("a");
  }

  @Test
  void aTextSourceGivesTheSameValueWithAListener() {
    assertThat(warnings(Order.class, Input.form("item.n=1&gift.a=1&rows[7].n=1&rows[7].b=1&c=")))
        .containsExactly("gift.a", "rows[7].b");
    assertThat(warnings(Item.class, Input.env(Map.of("N", "1", "HOME", "/"), ""))).isEmpty();
  }

  @Test
  void onlyTheMemberThatWonIsHeard() {
    String deep = "{'next':".repeat(3) + "{'right':1,'a':0}" + ",'right':1}".repeat(3);
    assertThat(warnings(Node.class, json(deep))).containsExactly("next.next.next.a");
  }

  @Test
  void secretKeysStayHidden() {
    assertThat(
            warnings(
                Vault.class, json("{'secret':{'k':{'n':1,'a':0}},'open':{'k':{'n':1,'a':0}}}")))
        .containsExactly("secret[\"***\"][\"***\"]", "open.k.a");
  }

  @Test
  void aFailureIsSilent() {
    assertThat(warnings(Item.class, json("{'a':0,'n':0}"))).isEmpty();
    Parsers.of(Item.class).refine(item -> false, "no").parse(json("{'a':0,'n':1}"), listening);
    assertThat(heard).isEmpty();
  }

  @Test
  void theLimitOnIssuesBoundsThemButFailsNothing() {
    Input input = json("{'a':0,'b':0,'c':0,'n':1}");
    assertThat(Parsers.parse(Item.class, input, listening.withMaxIssues(2)).isOk()).isTrue();
    assertThat(heard).containsExactly("a", "b");
  }

  @Test
  void aStreamSaysWhichLine() {
    byte[] lines = "{\"n\":1}\n{\"n\":1,\"a\":0}".getBytes(StandardCharsets.UTF_8);
    assertThat(Parsers.of(Item.class).with(listening).parseLines(new ByteArrayInputStream(lines)))
        .hasSize(2);
    assertThat(heard).containsExactly("a@line 2");
  }
}
