package dev.assay.tests.sources;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Parseable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SavedFilesTest {
  @Parseable
  record Town(String name) {}

  private static final Parser<Town> TOWNS = Parser.forType(Town.class);

  /** In UTF-16, U+0A0D has the bytes of a line break. */
  private static final String NAME = "Zürich € 😀 \u0A0D";

  private static final String TOWN = "{\"name\":\"" + NAME + "\"}";

  static Stream<Arguments> ways() {
    return Stream.of("UTF-8", "UTF-16LE", "UTF-16BE")
        .flatMap(
            charset ->
                Stream.of("", "\uFEFF")
                    .flatMap(
                        mark ->
                            Stream.of("\n", "\r\n", "\r")
                                .map(eol -> Arguments.of(charset, mark, eol))));
  }

  /** Gives one byte at each read, so every character and line break is split. */
  private static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int from, int length) {
        return super.read(into, from, Math.min(length, 1));
      }
    };
  }

  @ParameterizedTest
  @MethodSource("ways")
  void aDocument(Charset charset, String mark, String eol, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("town.json"), mark + eol + TOWN + eol, charset);
    assertThat(TOWNS.parse(Input.json(file)).orElseThrow()).isEqualTo(new Town(NAME));
  }

  @ParameterizedTest
  @MethodSource("ways")
  void lines(Charset charset, String mark, String eol) {
    byte[] bytes = String.join(eol, mark + TOWN, "", mark + "{}", " ", "").getBytes(charset);
    for (InputStream in : List.of(new ByteArrayInputStream(bytes), trickle(bytes))) {
      assertThat(TOWNS.parseLines(in).map(Outcome::of))
          .containsExactly(new Town(NAME).toString(), "name:required@line 3");
    }
  }

  @ParameterizedTest
  @MethodSource("ways")
  void anArray(Charset charset, String mark, String eol) {
    byte[] bytes = String.join(eol, mark + "[", TOWN + ",", "\t{}", "]", "").getBytes(charset);
    for (InputStream in : List.of(new ByteArrayInputStream(bytes), trickle(bytes))) {
      assertThat(TOWNS.parseArray(in).map(Outcome::of))
          .containsExactly(new Town(NAME).toString(), "name:required@line 3, column 2");
    }
  }

  @Test
  void aLongFileInUtf16() {
    byte[] bytes = (TOWN + "\n").repeat(3000).getBytes(UTF_16BE);
    assertThat(TOWNS.parseLines(new ByteArrayInputStream(bytes)).map(Result::orElseThrow))
        .hasSize(3000)
        .containsOnly(new Town(NAME));
  }

  @Test
  void aLegacyCodePageIsNamed() {
    byte[] bytes = "{\"name\":\"Zürich\"}\n{\"name\":\"Bern\"}".getBytes(ISO_8859_1);
    List<Result<Town>> results = TOWNS.parseLines(new ByteArrayInputStream(bytes)).toList();
    assertThat(results.get(0).issues().pretty()).contains("UTF-8", "line 1, column 11");
    assertThat(results.get(1).orElseThrow().name()).isEqualTo("Bern");
  }

  @Test
  void aCodeFenceIsNamed() {
    byte[] bytes = "```json\n[]\n```".getBytes(UTF_8);
    assertThat(TOWNS.parse(Input.json(bytes)).issues().pretty()).contains("code fence");
    assertThat(TOWNS.parseArray(trickle(bytes)).toList().toString()).contains("code fence");
  }

  @Test
  void anIndentedDocumentIsNotJsonLines() {
    Stream<Result<Town>> lines = TOWNS.parseLines(trickle(("[\r\n" + TOWN + "]").getBytes(UTF_8)));
    assertThat(lines.findFirst().orElseThrow().issues().pretty()).contains("not JSON Lines");
  }

  @Test
  void halfACharacterIsNeverReplaced() {
    byte[] bytes = "{\"name\":\"?\"}\n{\"name\":\"a\"}\n".getBytes(UTF_16BE);
    bytes[18] = (byte) 0xD8;
    InputStream withOddByte = new ByteArrayInputStream(Arrays.copyOf(bytes, bytes.length + 1));
    assertThat(TOWNS.parseLines(withOddByte).map(Outcome::of))
        .containsExactly(":syntax@line 1, column 10", "Town[name=a]", ":syntax@line 3, column 1");
    assertThat(TOWNS.parseArray(trickle("\uFEFF".getBytes(UTF_8))).map(Outcome::of))
        .containsExactly(":syntax@line 1, column 1");
  }
}
