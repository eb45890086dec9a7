package dev.assay.csv;

import static dev.assay.csv.Samples.HEADER;
import static dev.assay.csv.Samples.SALES;
import static dev.assay.csv.Samples.outline;
import static dev.assay.csv.Samples.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Result;
import dev.assay.csv.Samples.Sale;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  private static final String FILLER = "Al,1,1,\n".repeat(20_000);

  private static byte[] file(String name, String charset) {
    return (HEADER + name + ",1,1,\n").getBytes(Charset.forName(charset));
  }

  private static List<String> names(Csv<Sale> csv, byte[] bytes) {
    return Result.all(read(csv, bytes)).orElseThrow().stream().map(Sale::customerName).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "X-UTF-32LE-BOM",
        "X-UTF-32BE-BOM",
        "windows-1252"
      })
  void findsTheEncoding(String charset) {
    String name = "Zoë O’Neill – Größe São João 5 € m²";
    assertThat(names(SALES, file(name, charset))).containsExactly(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252"})
  void decidesAtTheFirstAccentHoweverLate(String charset) {
    assertThat(names(SALES, file(FILLER + "José", charset))).hasSize(20_001).endsWith("José");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void charactersSurviveTheEdgesOfWindows(String charset) {
    // The second half of this emoji is the character that stands for an undecoded byte.
    String name = "é€\uD83D\uDC80\uFFFD".repeat(30_000);
    assertThat(names(SALES, file(name, charset))).containsExactly(name);
  }

  @ParameterizedTest
  @CsvSource({
    "Иван,windows-1251",
    "Małgorzata,windows-1250",
    "山田太郎,Shift_JIS",
    "Müller,IBM850",
    "José,IBM850",
    "René,x-MacRoman"
  })
  void otherCodePagesNeedTheOption(String name, String charset) {
    byte[] bytes = file(name, charset);
    assertThat(outline(read(SALES, bytes)))
        .containsExactly("syntax (row 2, column 1) Csv.withCharset");
    assertThat(names(SALES.withCharset(Charset.forName(charset)), bytes)).containsExactly(name);
  }

  @Test
  void inAMixedFileOnlyTheOddRowFails() {
    String utf8 = new String("Zoë".getBytes(UTF_8), ISO_8859_1);
    for (List<String> pair : List.of(List.of(utf8, "José"), List.of("José", utf8))) {
      byte[] bytes =
          file(pair.get(0) + ",1,1,\n" + FILLER + pair.get(1) + ",1,1,\nBo", "ISO-8859-1");
      assertThat(outline(read(SALES, bytes)))
          .hasSize(20_003)
          .filteredOn(line -> !line.equals("ok"))
          .containsExactly("syntax (row 20003, column 1) Csv.withCharset");
    }
  }

  @Test
  void aByteOrderMarkOutranksTheOption() {
    assertThat(names(SALES.withCharset(ISO_8859_1), file("Zoë", "UTF-16"))).containsExactly("Zoë");
  }

  @Test
  void aWorkbookIsNamedAsOne() {
    byte[] zip = "PK\3\4\24\0\6\0\10\0\0\0!\0[Content_Types].xml".repeat(9).getBytes(ISO_8859_1);
    byte[] xls = Arrays.copyOf(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), 600);
    assertThat(read(SALES, zip).get(0).issues().pretty()).contains("save it as CSV");
    assertThat(read(SALES, xls).get(0).issues().pretty()).contains("save it as CSV");
  }
}
