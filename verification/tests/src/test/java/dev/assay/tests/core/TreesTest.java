package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.COERCE;
import static dev.assay.tests.core.Outcomes.outcome;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Patch;
import dev.assay.Primitives;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What {@code Input.of} makes of Java objects. */
class TreesTest {
  @Parseable
  record Count(@Min(0) int n) {}

  record Wrapped(OptionalInt a, OptionalLong b, OptionalDouble c, Patch<String> d) {}

  private static String read(Class<?> type, Object tree) {
    return outcome(Parsers.parse(type, Input.of(tree)));
  }

  @Test
  void aNumberIsANumberAndTextIsTextUnlessCoerced() {
    assertThat(read(Count.class, Map.of("n", 7))).isEqualTo("Count[n=7]");
    assertThat(read(Count.class, Map.of("n", -7))).isEqualTo("n:too_small");
    assertThat(read(Count.class, Map.of("n", "7"))).isEqualTo("n:invalid_type");
    assertThat(outcome(Parsers.parse(Count.class, Input.of(Map.of("n", "7")), COERCE)))
        .isEqualTo("Count[n=7]");
  }

  @Test
  void wrappersAreTakenOff() {
    Wrapped full =
        new Wrapped(OptionalInt.of(1), OptionalLong.of(2), OptionalDouble.of(2.5), Patch.of("x"));
    Wrapped empty =
        new Wrapped(
            OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty(), Patch.absent());
    assertThat(read(Object.class, full)).isEqualTo("{a=1, b=2, c=2.5, d=x}");
    assertThat(read(Object.class, empty)).isEqualTo("{a=null, b=null, c=null}");
    assertThat(read(Object.class, List.of(Patch.absent()))).isEqualTo("[null]");
  }

  @Test
  void arraysAndCollectionsBecomeLists() {
    assertThat(read(Object.class, new String[] {"a", null})).isEqualTo("[a, null]");
    assertThat(Primitives.any().parse(Input.of(List.of(new int[] {1}, Set.of("a")))).orElseThrow())
        .isEqualTo(List.of(List.of(1L), List.of("a")));
  }

  @Test
  void keysThatAreNotTextAreReadAsWritten() {
    assertThat(Primitives.any().parse(Input.of(Map.of(1, "a", true, "b"))).orElseThrow())
        .isEqualTo(Map.of("1", "a", "true", "b"));
  }

  @Test
  void aContainerInPlaceOfAValueIsNamedByItsKind() {
    Parser<Integer> number = Primitives.int32();
    assertThat(number.parse(Input.of(Map.of())).issues().pretty()).endsWith("got object");
    assertThat(number.parse(Input.of(List.of())).issues().pretty()).endsWith("got array");
    assertThat(number.parse(Input.of(new long[0])).issues().pretty()).endsWith("got array");
  }

  @Test
  void aCycleInPlaceOfAValueMeetsTheLimitOnDepth() {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    assertThat(read(Count.class, Map.of("n", loop))).isEqualTo("n:limit");
  }

  record Touchy(int n) {
    @Override
    public int n() {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void theAccessorsOfASkippedRecordAreNotCalled() {
    assertThat(read(Count.class, Map.of("n", 1, "other", new Touchy(1)))).isEqualTo("Count[n=1]");
    assertThatThrownBy(() -> read(Count.class, new Touchy(1)))
        .hasCauseInstanceOf(UnsupportedOperationException.class);
  }
}
