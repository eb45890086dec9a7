package dev.assay.tests.cost;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Size;
import dev.assay.annotations.Split;
import dev.assay.annotations.Unique;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Parses wasteful documents in a JVM whose heap is only a few times their size. */
class HeapTest {
  private static final int SIZE = 4 << 20;

  private static final String SIGNS =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789!#$()*,-/:;<>?@^_`{|}~äöüéè";

  @Parseable
  record Capped(
      Optional<@Size(max = 10) List<String>> list,
      Optional<@Size(max = 10) List<Object>> any,
      Optional<@Size(max = 10) Set<String>> set,
      Optional<@Size(max = 10, message = "{actual}") Map<String, Integer>> map) {}

  @Parseable
  record Id(Optional<String> id) {}

  @Parseable
  record Open(
      @Flatten Id id,
      Optional<Object> any,
      Optional<Set<String>> set,
      Optional<List<String>> list,
      Optional<int[]> ints,
      Optional<double[]> doubles) {}

  @Parseable
  record Chain(
      Optional<Chain> a,
      Optional<@Size(max = 10, message = "{actual}") Map<String, Integer>> map) {}

  @Parseable
  record Terse(
      Optional<@Size(max = 10) List<String>> a,
      Optional<@Size(max = 10) Set<String>> s,
      Optional<@Split(",") @Size(max = 10) List<String>> p,
      Optional<@Size(max = 10) List<Object>> o,
      Optional<List<Integer>> n,
      Optional<long[]> l,
      Optional<int @Unique []> u) {}

  @Parseable(shape = Shape.VALUE)
  record Counts(@Size(max = 10, message = "{actual}") Map<String, Integer> counts) {}

  @Parseable
  record Extras(@Rest @Size(max = 10, message = "{actual}") Map<String, Integer> others) {}

  @Parseable(untagged = true)
  sealed interface Choice {
    record Numbered(int number, Optional<Choice> c) implements Choice {}

    record Listed(Optional<Choice> c, Optional<@Size(max = 10) List<String>> a) implements Choice {}
  }

  @Test
  void memoryBeyondTheDocumentAndTheResultIsSmall() throws IOException {
    // The document, four times as much again, a result of one reference a value, and the JVM's own.
    assertThat(SmallJvm.run(HeapTest.class, "-Xmx32m", "-Xmn2m", "-XX:TieredStopAtLevel=1"))
        .endsWith(
            "too_big 1048576",
            "too_big 1398101",
            "too_big 466033",
            "too_big 381300",
            "too_big 381300",
            "ok",
            "ok",
            "ok",
            "ok",
            "ok",
            "invalid_type null",
            "limit null",
            "ok",
            "ok");
  }

  @Test
  void soIsThatOfAnArrayOfLongs() throws IOException {
    // The document, four times as much again, and a result of that size too.
    assertThat(SmallJvm.run(Longs.class, "-Xmx36m", "-Xmn2m", "-XX:TieredStopAtLevel=1"))
        .endsWith("ok");
  }

  static final class Longs {
    private Longs() {}

    public static void main(String[] arguments) {
      parse(Terse.class, "{'l':[", i -> "0", "]}", Options.defaults());
    }
  }

  @Test
  void soIsThatOfAForm() throws IOException {
    // The document, four times as much again, and two MiB each for new objects and the JVM's own.
    assertThat(SmallJvm.run(Forms.class, "-Xmx24m", "-Xmn2m", "-XX:TieredStopAtLevel=1"))
        .endsWith(
            "too_big 262144",
            "too_big 262144",
            "too_big 209715",
            "too_big 16384",
            "ok",
            "ok",
            "ok",
            "too_big 1048576",
            "too_big 1048576",
            "too_big 699050",
            "too_big 699050",
            "ok",
            "ok");
  }

  static final class Forms {
    private Forms() {}

    public static void main(String[] arguments) {
      parseForm(Capped.class, i -> "list[" + shuffled(i) + "]=a");
      parseForm(Capped.class, i -> "any." + shuffled(i) + ".a=a");
      parseForm(Capped.class, i -> "map.%D0%96" + shuffled(i) + "=0");
      parseForm(Chain.class, i -> "a.".repeat(121) + "map." + shuffled(i) + "=0");
      parseForm(Open.class, i -> "ints[" + shuffled(i) + "]=1");
      parseForm(Open.class, i -> "other." + shuffled(i) + "=0");
      parseForm(Terse.class, i -> i % 2 == 0 ? "a" : "s");
      parseForm(Terse.class, i -> "a=1");
      parseForm(Terse.class, i -> "p=1");
      parseForm(Terse.class, i -> "s=" + threeSigns(i));
      parseForm(Counts.class, i -> threeSigns(i) + "=1");
      parseForm(Terse.class, i -> (i % 2 == 0 ? "o[0]" : "o.00") + ".".repeat(120) + "a=1");
      parseForm(Choice.class, i -> i % 2 == 0 ? "c.c.a" : "c[c].a");
    }
  }

  /** Returns a different text for each index, of signs that a form need not escape. */
  private static String threeSigns(int index) {
    char[] text = new char[3];
    for (int i = 0, rest = index; i < text.length; i++, rest /= SIGNS.length()) {
      text[i] = SIGNS.charAt(rest % SIGNS.length());
    }
    return new String(text);
  }

  /** Returns a different number of seven digits for each index, in no order. */
  private static int shuffled(int index) {
    return 1_000_000 + (index * 7919 & 0xFFFFF);
  }

  private static void parseForm(Class<?> type, IntFunction<String> pair) {
    // A form may have a pair for every 16 bytes of this limit.
    Options options = Options.defaults().withMaxBytes(16L * SIZE);
    print(Parsers.parse(type, Input.form(text("", pair, "&", "")), options));
  }

  public static void main(String[] arguments) {
    Options options = Options.defaults();
    parse(Capped.class, "{'list':[", i -> "'a'", "]}", options);
    parse(Capped.class, "{'any':[", i -> "{}", "]}", options);
    parse(Capped.class, "{'set':[", i -> "'" + (100_000 + i) + "'", "]}", options);
    parse(Capped.class, "{'map':{", i -> "'" + (100_000 + i) + "':0", "}}", options);
    parse(Extras.class, "{", i -> "'" + (100_000 + i) + "':0", "}", options);
    parse(Open.class, "{'any':[", i -> "{}", "]}", options);
    parse(Open.class, "{'set':[", i -> "'a'", "]}", options);
    parse(Open.class, "{", i -> "'" + (100_000 + i) + "':0", "}", options);
    parse(Open.class, "{'ints':[", i -> "999", "]}", options);
    parse(Open.class, "{'doubles':[", i -> "0.5", "]}", options);
    parse(Open.class, "{'list':[0,", i -> "'a'", "]}", options);
    parse(Open.class, "{'list':[", i -> "'a'", "]}", options.withMaxValues(10_000));
    parse(Terse.class, "{'u':[", i -> String.valueOf(100_000 + i), "]}", options);
    print(
        Parsers.parse(
            Terse.class,
            Input.form(text("n&", i -> "n=1", "&", "")),
            options.withMaxBytes(16L * SIZE)));
  }

  private static void parse(
      Class<?> type, String open, IntFunction<String> member, String close, Options options) {
    byte[] json = text(open, member, ",", close).replace('\'', '"').getBytes(UTF_8);
    print(Parsers.parse(type, Input.json(json), options));
  }

  private static void print(Result<?> result) {
    Issue first = result.isOk() ? null : result.issues().get(0);
    System.out.println(first == null ? "ok" : first.code() + " " + first.params().get("actual"));
  }

  private static String text(String open, IntFunction<String> member, String comma, String close) {
    StringBuilder text = new StringBuilder(SIZE + 32).append(open);
    for (int i = 0; i < SIZE / (member.apply(0).length() + 1); i++) {
      text.append(i == 0 ? "" : comma).append(member.apply(i));
    }
    return text.append(close).toString();
  }
}
