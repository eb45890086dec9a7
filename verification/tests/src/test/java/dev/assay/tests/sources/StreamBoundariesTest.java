package dev.assay.tests.sources;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results do not depend on where a stream's reads end. */
class StreamBoundariesTest {
  private static final Parser<Object> ANY = Primitives.any();

  /** Gives at most so many bytes at each read, taking the sizes in turn. */
  private static InputStream inPieces(byte[] bytes, int... sizes) {
    return new ByteArrayInputStream(bytes) {
      private int reads;

      @Override
      public synchronized int read(byte[] into, int from, int length) {
        return super.read(into, from, Math.min(length, sizes[reads++ % sizes.length]));
      }
    };
  }

  private static InputStream latin1(String text) {
    return new ByteArrayInputStream(text.getBytes(ISO_8859_1));
  }

  private static Parser<Object> within(int bytes) {
    return ANY.with(Options.defaults().withMaxBytes(bytes));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7})
  void partsAsLargeAsTheLimitAreReadWhole(int size) {
    byte[] array = "[12345,23456,345678,45678]".getBytes(UTF_8);
    assertThat(within(5).parseArray(inPieces(array, size)).map(Outcome::of))
        .containsExactly("12345", "23456", ":limit@line 1, column 14", "45678");
    byte[] lines = "12345\n23456\n345678\n45678".getBytes(UTF_8);
    assertThat(within(5).parseLines(inPieces(lines, size)).map(Outcome::of))
        .containsExactly("12345", "23456", ":limit@line 3", "45678");
  }

  @ParameterizedTest
  @ValueSource(ints = {8192, 16_384, 20_000, 70_000})
  void aLimitLargerThanTheBufferIsExactToo(int limit) {
    String text = "x".repeat(limit - 2);
    String lines = "1\n\"" + text + "\"\n\"" + text + "x\"\n\"" + text + text + "\"\n2";
    assertThat(within(limit).parseLines(latin1(lines)).map(Outcome::of))
        .containsExactly("1", text, ":limit@line 3", ":limit@line 4", "2");
  }

  @Test
  void theFirstByteMayComeAlone() {
    byte[] bytes = "[12,\"\u007f\u0080\"]".getBytes(UTF_16LE);
    assertThat(ANY.parseArray(inPieces(bytes, 1, 100)).map(Outcome::of))
        .containsExactly("12", "\u007f\u0080");
  }

  @Test
  void aReadOfNothingIsNotTheEnd() {
    for (byte[] bytes : List.of("1\n2".getBytes(UTF_8), "1\n2".getBytes(UTF_16LE))) {
      assertThat(ANY.parseLines(inPieces(bytes, 1, 0)).map(Outcome::of)).containsExactly("1", "2");
    }
  }

  @Test
  void aSurrogatePairAtTheVeryEndIsWhole() {
    InputStream in = new ByteArrayInputStream("\"😀".getBytes(UTF_16LE));
    assertThat(ANY.parseLines(in).toList()).singleElement().asString().contains("ends too early");
  }

  @Test
  void anUnclosedStringEndsTheArrayEvenInAnItemOverTheLimit() {
    List<Result<Object>> results = within(5).parseArray(latin1("[\"abcdefgh\n,1]")).toList();
    assertThat(results)
        .map(result -> result.issues().get(0).code())
        .containsExactly("limit", "syntax");
    assertThat(results.get(1).issues().pretty()).contains("line break");
  }

  @Test
  void aValueWithSomethingStuckToItEndsTheArray() {
    assertThat(ANY.parseArray(latin1("[1x,2]")).map(Outcome::of))
        .containsExactly(":syntax@line 1, column 3");
  }

  @Test
  void bytesThatNoTextHasAreNamed() {
    assertThat(ANY.parseArray(latin1("[\"abcd\0\",1]")).toList())
        .singleElement()
        .asString()
        .contains("control character");
    assertThat(ANY.parseArray(latin1("\u00f5[]")).toList())
        .singleElement()
        .asString()
        .contains("UTF-8");
  }

  @Test
  void aZeroByteDoesNotEndALine() {
    assertThat(ANY.parseLines(latin1("1234\0 5\n6")).map(Outcome::of))
        .containsExactly(":syntax@line 1, column 5", "6");
  }
}
