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

  @Test
  void valuesThatShareAHashCodeEndInALimit() {
    String colliding =
        IntStream.range(1 << 14, 1 << 15)
            .mapToObj(n -> Integer.toBinaryString(n).replace("0", "Aa").replace("1", "BB"))
            .collect(Collectors.joining("','", "['", "']"));
    assertThat(strict(Words.class, colliding)).isEqualTo(":limit");
    assertThat(
            Parsers.parse(Words.class, json(colliding.replace("BB", "CC"))).orElseThrow().words())
        .hasSize(1 << 14);
  }

  @Test
  void aLimitMustBePositive() {
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withMaxIssues(0));
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withMaxDepth(0));
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withMaxBytes(0));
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
