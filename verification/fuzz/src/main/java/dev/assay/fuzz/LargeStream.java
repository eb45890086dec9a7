package dev.assay.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Email;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Parses and writes a generated gigabyte as JSON Lines and as one array. Run it with a small heap.
 */
public final class LargeStream {
  @Parseable(encodable = true)
  record Event(@Min(1) long id, @Email String email, Instant at, List<String> tags) {}

  private static final long SIZE = 1L << 30;

  /** The first item of each block is invalid. */
  private static final int ITEMS_IN_BLOCK = 1000;

  private LargeStream() {}

  public static void main(String[] arguments) {
    Parser<Event> parser = Parsers.of(Event.class);
    System.out.println("heap: " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB");
    Blocks lines = new Blocks("", "\n", "");
    count("parseLines", parser.parseLines(lines), lines);
    Blocks array = new Blocks("[", ",", "]");
    count("parseArray", parser.parseArray(array), array);
    write("writeLines", Parsers.encoder(Event.class)::writeLines, 0);
    write("writeArray", Parsers.encoder(Event.class)::writeArray, 1);
  }

  /** Each item is followed by one byte; {@code opening} counts those before the first. */
  private static void write(
      String method, BiConsumer<Stream<Event>, OutputStream> writing, int opening) {
    long start = System.nanoTime();
    long firstId = 1_000_000_000;
    LongFunction<Event> event =
        id -> new Event(id, "user@example.com", Instant.ofEpochSecond(id), List.of("new", "web"));
    long each = Parsers.toJson(event.apply(firstId)).length() + 1L;
    long items = SIZE / each + 1;
    long[] bytes = {0};
    writing.accept(
        LongStream.range(firstId, firstId + items).mapToObj(event),
        new OutputStream() {
          @Override
          public void write(int single) {
            bytes[0]++;
          }

          @Override
          public void write(byte[] chunk, int from, int length) {
            bytes[0] += length;
          }
        });
    long expected = opening + items * each;
    Laws.require(bytes[0] == expected, "every item is written", bytes[0], expected);
    System.out.printf(
        "%s: %,d bytes, %,d items in %.1f s%n",
        method, bytes[0], items, (System.nanoTime() - start) / 1e9);
  }

  private static void count(String method, Stream<Result<Event>> results, Blocks source) {
    long start = System.nanoTime();
    Map<Boolean, Long> counts =
        results.collect(Collectors.partitioningBy(Result::isOk, Collectors.counting()));
    Map<Boolean, Long> expected =
        Map.of(true, source.blocks * (ITEMS_IN_BLOCK - 1), false, source.blocks);
    Laws.require(counts.equals(expected), "every item is read", counts, expected);
    System.out.printf(
        "%s: %,d bytes, %,d valid and %,d invalid items in %.1f s%n",
        method,
        source.bytes,
        counts.get(true),
        counts.get(false),
        (System.nanoTime() - start) / 1e9);
  }

  private static final class Blocks extends InputStream {
    private final String open;
    private final String separator;
    private final String close;
    private ByteArrayInputStream inHand = new ByteArrayInputStream(new byte[0]);
    private long blocks;
    private long bytes;

    Blocks(String open, String separator, String close) {
      this.open = open;
      this.separator = separator;
      this.close = close;
    }

    @Override
    public int read() {
      return unread().read();
    }

    @Override
    public int read(byte[] into, int from, int length) {
      return unread().read(into, from, length);
    }

    private ByteArrayInputStream unread() {
      if (inHand.available() == 0 && bytes < SIZE) {
        inHand = nextBlock();
      }
      return inHand;
    }

    private ByteArrayInputStream nextBlock() {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < ITEMS_IN_BLOCK; i++) {
        text.append(blocks == 0 && i == 0 ? open : separator)
            .append("{\"id\":")
            .append(blocks * i + i)
            .append(",\"email\":\"user")
            .append(i)
            .append("@example.com\",\"at\":\"2026-01-31T09:30:00Z\",\"tags\":[\"new\",\"web\"]}");
      }
      byte[] block =
          text.append(bytes + text.length() >= SIZE ? close : "").toString().getBytes(UTF_8);
      blocks++;
      bytes += block.length;
      return new ByteArrayInputStream(block);
    }
  }
}
