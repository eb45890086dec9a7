package dev.assay.tests.sources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.tests.cost.SmallJvm;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Parses, in a JVM of its own, streams and one part that are each larger than its heap. */
class SmallHeapTest {
  private static final String ITEM = "{\"text\":\"" + "x".repeat(1000) + "\"}";

  @Test
  void streamsNeedNoMoreMemoryThanOnePart() throws IOException {
    assertThat(SmallJvm.run(SmallHeapTest.class, "-Xmx12m"))
        .endsWith("{false=1, true=32001}", "{false=1, true=32001}");
  }

  public static void main(String[] arguments) {
    Parser<Object> parser = Primitives.any().with(Options.defaults().withMaxBytes(1 << 20));
    print(parser.parseLines(input("", "\n", "")));
    print(parser.parseArray(input("[", ",", "]")));
  }

  private static void print(Stream<Result<Object>> results) {
    System.out.println(
        results.collect(Collectors.partitioningBy(Result::isOk, Collectors.counting())));
  }

  /** Returns 32 MB of items, then one item of 32 MB, then one more. */
  private static InputStream input(String open, String separator, String close) {
    Stream<InputStream> pieces =
        Stream.of(
                repeat(open, 1),
                repeat((ITEM + separator).repeat(100), 320),
                repeat("\"", 1),
                repeat("y".repeat(100_000), 320),
                repeat("\"" + separator + ITEM + close, 1))
            .flatMap(piece -> piece);
    return new SequenceInputStream(Collections.enumeration(pieces.toList()));
  }

  private static Stream<InputStream> repeat(String text, int times) {
    return Collections.nCopies(times, text.getBytes(UTF_8)).stream().map(ByteArrayInputStream::new);
  }
}
