package dev.assay.tests.sources;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamsTest {
  @Parseable
  record Event(@Min(0) int n) {}

  private static final Parser<Event> EVENTS = Parser.forType(Event.class);
  private static final Parser<Object> ANY = Primitives.any();

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.replace('`', '"').getBytes(UTF_8));
  }

  /** Fails where a socket would wait. */
  private static InputStream thenFails(InputStream head) {
    return new SequenceInputStream(
        head,
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("read too far");
          }

          @Override
          public int read(byte[] into, int from, int length) throws IOException {
            return read();
          }
        });
  }

  private static List<String> outcomes(Stream<? extends Result<?>> results) {
    return results.map(Outcome::of).toList();
  }

  @Test
  void aBadLineDoesNotEndTheStream() {
    assertThat(
            outcomes(EVENTS.parseLines(bytes("{`n`:1}\r\n \t\r{`n`:-1}\n  {`n`:}\n1 2\n{`n`:2}"))))
        .containsExactly(
            "Event[n=1]",
            "n:too_small@line 3",
            ":syntax@line 4, column 8",
            ":syntax@line 5, column 3",
            "Event[n=2]");
    assertThat(EVENTS.parseLines(bytes(""))).isEmpty();
    assertThat(EVENTS.parseLines(bytes("\uFEFF\n\n"))).isEmpty();
  }

  @Test
  void anItemsIssuesSayWhereItBegins() {
    assertThat(outcomes(EVENTS.parseArray(bytes("[{`é`:`]}\\``,`n`:1}, {\r\n`n`:-1},\n null]\n"))))
        .containsExactly(
            "Event[n=1]", "n:too_small@line 1, column 22", ":required@line 3, column 2");
    assertThat(EVENTS.parseArray(bytes(" [ ] "))).isEmpty();
    assertThat(outcomes(ANY.parseArray(bytes("[1,`\\\\`,true,[[]],-2.5]"))))
        .containsExactly("1", "\\", "true", "[[]]", "-2.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ~~              | 0 | 1 | empty
          {}              | 0 | 1 | not a JSON array
          <html>          | 0 | 1 | HTML
          // a            | 0 | 1 | comments
          [               | 0 | 2 | too early
          [1,             | 1 | 4 | too early
          [1,23           | 1 | 6 | too early
          [{}             | 1 | 4 | too early
          [{},{`a         | 1 | 8 | too early
          [1,]            | 1 | 4 | trailing comma
          [1,,2]          | 1 | 4 | expected a value
          [1 2]           | 1 | 4 | expected a comma
          [1 /* a */]     | 1 | 4 | comments
          [1,'a',3]       | 1 | 4 | quotes
          [{`a`:[1},2]    | 0 | 9 | expected a comma
          [1,{`a`:1,},3]  | 1 | 11 | trailing comma
          [1][2]          | 1 | 4 | more follows
          """)
  void badSyntaxEndsAnArray(String text, int items, int column, String cause) {
    List<Result<Object>> results = ANY.parseArray(bytes(text)).toList();
    assertThat(results).hasSize(items + 1);
    assertThat(results.subList(0, items)).allMatch(Result::isOk);
    assertThat(Outcome.of(results.get(items))).isEqualTo(":syntax@line 1, column " + column);
    assertThat(results.get(items).issues().get(0).message()).contains(cause);
  }

  @Test
  void theSyntaxOfTextInsideAnItemDoesNotEndAnArray() {
    Parser<Object> embedded = Primitives.string().flatMap(text -> ANY.parse(Input.json(text)));
    assertThat(embedded.parseArray(bytes("[`{`,`1`]")).map(Result::isOk))
        .containsExactly(false, true);
  }

  @Test
  void aPartOverTheLimitIsReportedAndPassedOver() {
    Parser<Object> small = ANY.with(Options.defaults().withMaxBytes(5));
    String large = "{`a`:`" + "],\\`".repeat(30_000) + "`}";
    assertThat(outcomes(small.parseLines(bytes("12345\r\n123456\n" + large + "\n1"))))
        .containsExactly("12345", ":limit@line 2", ":limit@line 3", "1");
    assertThat(outcomes(small.parseArray(bytes("[12345,\n123456,\n" + large + ",`abc`]"))))
        .containsExactly("12345", ":limit@line 2, column 1", ":limit@line 3, column 1", "abc");
  }

  @Test
  void aLimitWithinAnItemDoesNotEndAnArray() {
    String deep = "[".repeat(5000) + "]".repeat(5000);
    assertThat(outcomes(EVENTS.parseArray(bytes("[{`x`:" + deep + "},{`n`:1}]"))))
        .containsExactly("x:limit@line 1, column 2", "Event[n=1]");
  }

  @Test
  void readsPartsLargerThanItsBuffer() {
    String text = "é".repeat(100_000);
    assertThat(outcomes(ANY.parseArray(bytes("[1,`" + text + "`,`" + text + "`]"))))
        .containsExactly("1", text, text);
  }

  @Test
  void readsNoFurtherThanEachResultNeeds() {
    assertThat(outcomes(ANY.parseLines(thenFails(bytes("1\r"))).limit(1))).containsExactly("1");
    assertThat(outcomes(ANY.parseArray(thenFails(bytes("[1,{}"))).limit(2)))
        .containsExactly("1", "{}");
    InputStream wide = new ByteArrayInputStream("[\"a\"".getBytes(UTF_16LE));
    assertThat(outcomes(ANY.parseArray(thenFails(wide)).limit(1))).containsExactly("a");

    Parser<Object> small = ANY.with(Options.defaults().withMaxBytes(5));
    Iterator<Result<Object>> endless = small.parseLines(thenFails(bytes("1234567"))).iterator();
    assertThat(Outcome.of(endless.next())).isEqualTo(":limit@line 1");
    assertThatThrownBy(endless::hasNext).isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void closingTheStreamClosesTheInput(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("events.json"), "[]");
    try (InputStream in = Files.newInputStream(file)) {
      EVENTS.parseArray(in).close();
      assertThatThrownBy(in::read).isInstanceOf(IOException.class);
    }
  }
}
