package dev.assay.csv;

import static dev.assay.csv.Samples.HEADER;
import static dev.assay.csv.Samples.SALES;
import static dev.assay.csv.Samples.outline;
import static dev.assay.csv.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.Options;
import dev.assay.Result;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DamageTest {
  private static final String GOOD = "Al,1,1,\n";

  /** A header and then the same row without end, until it breaks. */
  private static final class Endless extends InputStream {
    final long breaksAt;
    long position;
    boolean closed;

    Endless(long breaksAt) {
      this.breaksAt = breaksAt;
    }

    @Override
    public int read() throws IOException {
      if (position >= breaksAt) {
        throw new IOException("broken");
      }
      long inBody = position++ - HEADER.length();
      return inBody < 0
          ? HEADER.charAt((int) position - 1)
          : GOOD.charAt((int) (inBody % GOOD.length()));
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      for (int i = 0; i < length; i++) {
        target[offset + i] = (byte) read();
      }
      return length;
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  @Test
  void raggedRowsFailAlone() {
    String text = HEADER + "Al,1,1\nAl,1,1,5,\nAl,1,1,,x\n" + GOOD;
    assertThat(outline(SALES, text))
        .containsExactly(
            "syntax (row 2, column 4) Csv.withRaggedRows",
            "syntax (row 3, column 5) Csv.withRaggedRows",
            "syntax (row 4, column 5)",
            "ok");
    assertThat(outline(SALES.withRaggedRows(true), text))
        .containsExactly(
            "ok", "day invalid_format (row 3, column 4)", "syntax (row 4, column 5)", "ok");
  }

  @Test
  void textBeyondTheLastNameIsNotDropped() {
    assertThat(outline(SALES, "customerName,quantity,price,\nAl,1,9,50"))
        .containsExactly("syntax (row 2, column 4)");
  }

  @Test
  void badQuotesEndTheFileAndSaySo() {
    String unclosed = HEADER + GOOD + "Al,\"1,1,\n" + GOOD;
    assertThat(outline(SALES, unclosed)).containsExactly("ok", "syntax (row 3, column 2)");
    assertThat(read(SALES, unclosed).get(1).issues().pretty())
        .contains("never closed; the rest of the file was not read");
    assertThat(read(SALES, HEADER + "\"5\" nail\",1,1,\n" + GOOD))
        .singleElement()
        .satisfies(result -> assertThat(result.issues().pretty()).contains("not doubled"));
  }

  @Test
  void aRowOverTheLimitFailsAlone() {
    Csv<?> small = SALES.withOptions(Options.defaults().withMaxBytes(100));
    assertThat(outline(small, HEADER + "é".repeat(60) + ",1,1,\n" + GOOD))
        .containsExactly("limit (row 2)", "ok");
    assertThat(outline(SALES, HEADER + ",".repeat(100_000) + "x\n" + GOOD))
        .containsExactly("limit (row 2)", "ok");
    assertThat(outline(small, HEADER + "\"" + GOOD.repeat(200_000)))
        .containsExactly("limit (row 2, column 1)");
  }

  @Test
  void aHugeCellUnderTheLimitIsKept() {
    String name = "x".repeat(5 << 20);
    assertThat(read(SALES, HEADER + name + ",1,1,").get(0).orElseThrow().customerName().length())
        .isEqualTo(name.length());
  }

  @Test
  void readsOnlyAsFarAsAskedAndCloses() {
    Endless in = new Endless(Long.MAX_VALUE);
    try (var rows = SALES.parse(in)) {
      assertThat(in.position).isZero();
      assertThat(rows.limit(20_000).filter(Result::isOk).count()).isEqualTo(20_000);
    }
    assertThat(in.position).isLessThan(20_000L * GOOD.length() + (1 << 17));
    assertThat(in.closed).isTrue();
  }

  @Test
  void aFailingStreamThrows() {
    assertThatThrownBy(() -> SALES.parse(new Endless(10)).toList())
        .isInstanceOf(UncheckedIOException.class);
    assertThatThrownBy(() -> SALES.parse(new Endless(150_000)).toList())
        .isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void damagedFilesGiveLocatedIssuesAndNeverThrow() {
    Random random = new Random(1);
    byte[] pieces = "\",;\t\r\n\0[].é= ".getBytes(UTF_8);
    for (int round = 0; round < 1000; round++) {
      byte[] bytes = ("sep=,\n" + HEADER + "\"Zoë\",2,9.50,1/2/2024 9:30\n" + GOOD).getBytes(UTF_8);
      for (int hits = 1 + random.nextInt(6); hits > 0; hits--) {
        bytes[random.nextInt(bytes.length)] = pieces[random.nextInt(pieces.length)];
      }
      assertThat(outline(read(SALES, bytes)))
          .allMatch(line -> line.equals("ok") || line.contains("(row "));
    }
  }
}
