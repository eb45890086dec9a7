package dev.assay.tests.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Size;
import dev.assay.annotations.Unique;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long arrays of primitives are collected in blocks of 1,024 items. */
class PrimitiveArraysTest {
  @Parseable
  @SuppressWarnings("ArrayRecordComponent")
  record Arrays(
      int[] ints, long[] longs, double[] doubles, float[] floats, short[] shorts, char[] chars) {}

  @Parseable
  record Checked(
      Optional<int @Unique []> unique,
      Optional<int @Size(max = 2500) []> sized,
      Optional<List<Integer>> list) {}

  @ParameterizedTest
  @ValueSource(ints = {0, 1023, 1024, 1025, 2048, 3000})
  void everyItemKeepsItsValue(int size) {
    Random random = new Random(size);
    int[] ints = random.ints(size).toArray();
    long[] longs = random.longs(size).toArray();
    double[] doubles = random.doubles(size, -1e300, 1e300).toArray();
    float[] floats = new float[size];
    short[] shorts = new short[size];
    char[] chars = new char[size];
    for (int i = 0; i < size; i++) {
      // Short numerals are packed in another way.
      if (i % 3 == 0) {
        ints[i] >>= i % 32;
        longs[i] >>= i % 64;
        doubles[i] = i / -2.0;
      }
      floats[i] = ints[i] / 7f;
      shorts[i] = (short) ints[i];
      chars[i] = (char) ('a' + random.nextInt(0xD000));
    }
    Map<String, Object> tree =
        Map.of(
            "ints", ints, "longs", longs, "doubles", doubles, "floats", floats, "shorts", shorts,
            "chars", chars);
    assertThat(Parsers.parse(Arrays.class, Input.of(tree)).orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(new Arrays(ints, longs, doubles, floats, shorts, chars));
  }

  @Test
  void rulesAndLimitsSeeEveryItem() {
    String items =
        IntStream.range(0, 3000).mapToObj(String::valueOf).collect(Collectors.joining(","));
    assertThat(issues("{'unique':[" + items + ",5]}", Options.defaults()))
        .containsExactly("unique[3000] duplicate");
    assertThat(issues("{'unique':[" + items + ",true]}", Options.defaults()))
        .containsExactly("unique[3000] invalid_type");
    assertThat(issues("{'sized':[" + items + "]}", Options.defaults()))
        .containsExactly("sized too_big");
    assertThat(issues("{'unique':[" + items + "]}", Options.defaults().withMaxValues(2900)))
        .singleElement()
        .asString()
        .endsWith("limit");
  }

  @Test
  void aListAfterAnArrayHoldsOnlyItsOwnItems() {
    List<Integer> list = IntStream.range(0, 1500).boxed().toList();
    Input input = Input.json("{\"sized\":" + list + ",\"list\":" + list + "}");
    assertThat(Parsers.parse(Checked.class, input).orElseThrow().list()).contains(list);
  }

  private static List<String> issues(String json, Options options) {
    return Parsers.parse(Checked.class, Input.json(json.replace('\'', '"')), options)
        .issues()
        .stream()
        .map(issue -> issue.path() + " " + issue.code())
        .toList();
  }
}
