package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.Validator;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static final Options DEFAULTS = Options.defaults();

  @Parseable
  record Chain(List<Chain> next) {}

  @Test
  void depthCountsObjectsAndArraysAlike() {
    Chain two = new Chain(List.of(new Chain(List.of())));
    Object tree = Map.of("next", List.of(Map.of("next", List.of())));
    for (Input input : List.of(json("{'next':[{'next':[]}]}"), Input.of(tree), Input.of(two))) {
      assertThat(Parsers.parse(Chain.class, input, DEFAULTS.withMaxDepth(4)).orElseThrow())
          .isEqualTo(two);
      assertThat(outcome(Parsers.parse(Chain.class, input, DEFAULTS.withMaxDepth(3))))
          .isEqualTo("next[0].next:limit");
    }
  }

  @Test
  void skippedValuesCountToo() {
    Object tree = Map.of("next", List.of(), "x", List.of(Map.of()));
    for (Input input : List.of(json("{'next':[],'x':[{}]}"), Input.of(tree))) {
      assertThat(Parsers.parse(Chain.class, input, DEFAULTS.withMaxDepth(3)).isOk()).isTrue();
      assertThat(outcome(Parsers.parse(Chain.class, input, DEFAULTS.withMaxDepth(2))))
          .isEqualTo("x:limit");
    }
  }

  @Test
  void aLimitBeyondTheStackIsStillAnIssue() {
    Input deep = json("{'next':[".repeat(500_000));
    Result<Chain> result =
        Parsers.parse(Chain.class, deep, DEFAULTS.withMaxDepth(Integer.MAX_VALUE));
    assertThat(outcome(result)).isEqualTo(":limit");
    assertThat(result.issues().get(0).params()).containsEntry("limit", "stack");
  }

  @Test
  void aCyclicInstanceIsAnIssue() {
    Chain loop = new Chain(new ArrayList<>());
    loop.next().add(loop);
    assertThat(Parsers.validate(loop).issues())
        .extracting(Issue::code)
        .containsExactly(Issue.LIMIT);
  }

  @Test
  void aSmallTreeThatStandsForAHugeOneIsAnIssue() {
    Object tree = List.of();
    for (int i = 0; i < 60; i++) {
      tree = List.of(tree, tree);
    }
    Options small = DEFAULTS.withMaxBytes(10_000);
    assertThat(outcome(Primitives.any().parse(Input.of(tree), small))).endsWith(":limit");
    assertThat(outcome(Parsers.parse(Chain.class, Input.of(Map.of("x", tree)), small)))
        .isEqualTo("x:limit");
  }

  @Test
  void theLimitOnIssuesComesOnlyAfterOneMore() {
    Parser<List<Integer>> parser = Primitives.int32().list().with(DEFAULTS.withMaxIssues(2));
    assertThat(outcome(parser.parse(json("[null,null,1]")))).isEqualTo("[0]:required [1]:required");
    assertThat(outcome(parser.parse(json("[null,null,null,null]"))))
        .isEqualTo("[0]:required [1]:required :limit");
  }

  @Test
  void bytesAreCountedInUtf8() {
    for (Supplier<Input> input :
        List.<Supplier<Input>>of(
            () -> json("'é'"),
            () -> Input.json(new ByteArrayInputStream("\"é\"".getBytes(StandardCharsets.UTF_8))))) {
      assertThat(outcome(Primitives.string().parse(input.get(), DEFAULTS.withMaxBytes(4))))
          .isEqualTo("é");
      assertThat(outcome(Primitives.string().parse(input.get(), DEFAULTS.withMaxBytes(3))))
          .isEqualTo(":limit");
    }
  }

  @Parseable(shape = Shape.VALUE)
  record Word(String text) {}

  @Parseable(shape = Shape.VALUE)
  record Words(Set<Word> words) {}

  @Parseable(shape = Shape.VALUE)
  record Caseless(String text) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Caseless that && text.equalsIgnoreCase(that.text);
    }

    @Override
    public int hashCode() {
      return text.length();
    }
  }

  @Parseable(shape = Shape.VALUE)
  record CaselessWords(Set<Caseless> words) {}

  @Test
  void sharedHashCodesEndInALimitOnlyForAClassWithItsOwnEquals() {
    String colliding =
        IntStream.range(1 << 14, 1 << 15)
            .mapToObj(n -> Integer.toBinaryString(n).replace("0", "Aa").replace("1", "BB"))
            .collect(Collectors.joining("','", "['", "']"));
    Set<Word> words = Parsers.parse(Words.class, json(colliding)).orElseThrow().words();
    assertThat(words.size()).isEqualTo(1 << 14);
    assertThat(words.contains(new Word("BB".repeat(15)))).isTrue();
    assertThat(words.contains(new Word("Aa".repeat(15)))).isFalse();
    assertThat(strict(CaselessWords.class, colliding)).endsWith(":limit");
    assertThat(strict(CaselessWords.class, "['a','b','c','d','e','f','g','h','H','A']"))
        .doesNotContain("text=H", "text=A");
    assertThat(
            Parsers.parse(Words.class, json(colliding.replace("BB", "CC"))).orElseThrow().words())
        .hasSize(1 << 14);
  }

  @Test
  void aLimitMustBePositive() {
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withMaxIssues(0));
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withMaxDepth(0));
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withMaxBytes(0));
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withMaxValues(0));
  }

  @Parseable
  record Bag(List<String> list, Set<Integer> set, Map<String, List<Integer>> map) {}

  @Test
  void limitsTheValuesOfAResult() {
    // Three components, two items, two distinct items, and an entry with one item.
    Input input = json("{'list':['a','b'],'set':[1,2,2],'map':{'k':[1]},'dropped':[1,2,3]}");
    assertThat(Parsers.parse(Bag.class, input, DEFAULTS.withMaxValues(9)).isOk()).isTrue();
    for (int max = 1; max < 9; max++) {
      assertThat(Parsers.parse(Bag.class, input, DEFAULTS.withMaxValues(max)).issues())
          .singleElement()
          .satisfies(issue -> assertThat(issue.params()).containsEntry("limit", "values"));
    }
  }

  @Test
  void exponentsCannotMultiplyTheInput() {
    Input input = json("[" + "1e999,".repeat(20_000) + "0]");
    assertThat(outcome(Parser.forType(BigInteger.class).list().parse(input))).endsWith(":limit");
  }

  @Test
  void aCyclicInstanceIsAnIssueUnderAnyLimit() {
    Chain loop = new Chain(new ArrayList<>());
    loop.next().add(loop);
    Options unlimited = DEFAULTS.withMaxDepth(Integer.MAX_VALUE);
    assertThat(outcome(Validator.forType(Chain.class).validate(loop, unlimited)))
        .isEqualTo(":limit");
  }
}
