package dev.assay.xlsx;

import static dev.assay.xlsx.Workbooks.ORDERS;
import static dev.assay.xlsx.Workbooks.show;
import static dev.assay.xlsx.Workbooks.withCell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Parseable;
import dev.assay.csv.Csv;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxTest {
  // docs:begin record
  @Parseable
  record Order(long orderNo, String customer, BigDecimal unitPrice, LocalDate day) {}

  // docs:end record

  @Parseable
  record Typed(String code, String zip, BigDecimal share, boolean paid, String text) {}

  @Parseable
  record Times(LocalDate day, LocalDateTime stamp, LocalTime time, Duration elapsed) {}

  @Parseable
  record Converted(
      LocalDateTime day,
      @DatePattern(value = "d MMMM yy HH:mm:ss.S", locale = "de", baseYear = 1950)
          LocalDateTime stamp) {}

  @Parseable
  record Century(@DatePattern(value = "dd.MM.yy", baseYear = 1900) LocalDate day) {}

  @Parseable
  record Text(String value) {}

  private static final Xlsx<Text> TEXT = Xlsx.of(Parser.forType(Text.class));

  @Test
  void readsRowsAndLocatesIssuesByTheirCell() throws IOException {
    Path file = ORDERS;
    List<Order> orders = new ArrayList<>();
    List<String> report = new ArrayList<>();
    // docs:begin read
    Csv<Order> table = Csv.of(Parser.forType(Order.class)).withFooterRows(1);
    try (Stream<Result<Order>> rows = Xlsx.of(table).withSheet("Orders").parse(file)) {
      rows.forEach(row -> row.fold(orders::add, issues -> report.add(issues.pretty())));
    }
    // docs:end read
    assertThat(orders)
        .containsExactly(
            new Order(
                4006381333931L, "Ada Lovelace", new BigDecimal("19.99"), LocalDate.of(2024, 1, 31)),
            new Order(2, "Grace", new BigDecimal("39.98"), LocalDate.of(2024, 2, 1)));
    assertThat(String.join("\n", report).lines())
        .containsExactly(
            " * customer has a formula error, #N/A [Orders!B6]",
            " * day is a spreadsheet's count of days; format the column as dates and save it again [Orders!D6]",
            " * unitPrice has a formula error, #DIV/0! [Orders!C7]");
    assertThat(Files.readString(Path.of("../../docs/integrations/xlsx.md")))
        .containsIgnoringNewLines("```text" + String.join("\n", report) + "```");
  }

  @Test
  void optionsOfCsvApplyButNoLocaleChangesANumber() {
    Csv<Order> table =
        Csv.of(Parser.forType(Order.class))
            .withOptions(Options.defaults().withNumberLocale(Locale.GERMANY))
            .withHeaderRow(3)
            .withColumns("orderNo", "customer", "unitPrice", "day", "")
            .withFooterAfterEmptyRow(true);
    assertThat(show(Xlsx.of(table).parse(ORDERS)))
        .hasSize(4)
        .first()
        .asString()
        .contains("unitPrice=19.99");
  }

  @Test
  void typedCellsKeepTheirValuesAndARoundedOneIsAnIssue() {
    assertThat(show(Xlsx.of(Parser.forType(Typed.class)).withSheet("typed CELLS").parse(ORDERS)))
        .containsExactly(
            "Typed[code=123456789012345, zip=01234, share=0.125, paid=true, text=_x0041_ & Çığ]",
            "* code has more than the 15 digits that a spreadsheet keeps of a number; enter it as text ['Typed cells'!A3]");
  }

  @Test
  void datesAreTheSameUnderBothEpochs() {
    Xlsx<Times> times = Xlsx.of(Parser.forType(Times.class)).withSheet("Times");
    assertThat(show(times.parse(ORDERS)))
        .isEqualTo(show(times.parse(Workbooks.TIMES_1904)))
        .containsExactly(
            "Times[day=2024-02-29, stamp=2024-02-29T13:45:10.500, time=09:05, elapsed=PT36H30M]");
  }

  @Test
  void aDateCellFitsADateTimeAndAPattern() {
    assertThat(show(Xlsx.of(Parser.forType(Converted.class)).withSheet("Times").parse(ORDERS)))
        .containsExactly("Converted[day=2024-02-29T00:00, stamp=2024-02-29T13:45:10.500]");
  }

  @Parseable
  record Swapped(@DatePattern("yyyy-dd-MM") LocalDate value) {}

  @Test
  void aDateCellIsNotTakenForTextInAPatternThatLooksLikeIso() throws IOException {
    assertThat(
            show(
                Xlsx.of(Parser.forType(Swapped.class)), withCell("<c t='d'><v>2024-03-04</v></c>")))
        .containsExactly("Swapped[value=2024-03-04]");
  }

  @Test
  void aStreamThatIsReadToItsEndReleasesItsInput() throws IOException {
    InputStream in = Files.newInputStream(ORDERS);
    assertThat(Xlsx.of(Parser.forType(Order.class)).parse(in).toList()).hasSize(5);
    assertThatThrownBy(in::read).isInstanceOf(IOException.class);
  }

  @Test
  void aDateCellIsNeverMovedToThePatternsCentury() {
    assertThat(show(Xlsx.of(Parser.forType(Century.class)).withSheet("Times").parse(ORDERS)))
        .singleElement()
        .asString()
        .startsWith("* day must have the form")
        .endsWith("[Times!A2]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <c><v>19.989999999999998</v></c>                                  | Text[value=19.99]
      <c><v>9007199254740993</v></c>                                    | Text[value=9007199254740993]
      <c><v>1E+18</v></c>                                               | more than the 15 digits
      <c><v>4111111111111110</v></c>                                    | more than the 15 digits
      <c><v>1E-007</v></c>                                              | Text[value=0.0000001]
      <c t='d'><v>2024-02-29</v></c>                                    | Text[value=2024-02-29]
      <c t='inlineStr'><is><t>東京</t><rPh><t>トウキョウ</t></rPh></is></c> | Text[value=東京]
      <c><f>1+1</f><v/></c>                                             | without a stored result
      <c s='1'><v>60</v></c>                                            | before March 1900
      <c s='1'><v>1e300</v></c>                                         | after 9999
      <c r='C2'><v>1</v></c>                                            | has no name [Orders!C2]
      <c><v>1e999999999</v></c>                                         | damaged
      <c><v>x</v></c>                                                   | damaged
      <c t='s'><v>999</v></c>                                           | damaged
      <c r='ZZZZZZZZ2'><v>1</v></c>                                     | damaged
      <c><v>1</c>                                                       | damaged
      """)
  void readsCellsAsOtherProgramsWriteThem(String cell, String expected) throws IOException {
    assertThat(show(TEXT, withCell(cell))).singleElement().asString().contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      yyyy"年"m"月"d"日"           | DATE
      d "de" mmmm "de" yyyy       | DATE
      [$-F800]dddd, mmmm dd, yyyy | DATE
      mmm                         | DATE
      h:mm AM/PM                  | TIME
      [h]:mm                      | ELAPSED
      0.00 "days"                 | NUMBER
      #,##0;[Red]-#,##0           | NUMBER
      General                     | NUMBER
      @                           | NUMBER
      """)
  void aFormatTellsADateFromANumber(String code, CellFormat.Kind kind) {
    assertThat(CellFormat.of(164, code).kind()).isEqualTo(kind);
  }

  @Test
  void aHiddenSheetIsReadOnlyByName() throws IOException {
    byte[] book =
        Workbooks.edited(
            "xl/workbook.xml", xml -> xml.replaceFirst("state=\"visible\"", "state=\"hidden\""));
    assertThat(show(Xlsx.of(Parser.forType(Typed.class)), book).get(0)).startsWith("Typed[");
    assertThat(show(Xlsx.of(Parser.forType(Order.class)).withSheet("Orders"), book).get(0))
        .startsWith("Order[");
    assertThat(show(TEXT, book).get(0)).contains("another sheet with Xlsx.withSheet");
    assertThat(show(TEXT.withSheet("None"), book))
        .singleElement()
        .asString()
        .contains("no sheet", "Xlsx.withSheet");
  }

  @Test
  void otherFilesAreNamedForWhatTheyAre() throws IOException {
    byte[] good = Files.readAllBytes(ORDERS);
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      zip.putNextEntry(new ZipEntry("content.xml"));
    }
    assertThat(show(TEXT, new byte[0]).toString()).contains("not an .xlsx");
    assertThat(show(TEXT, new byte[] {(byte) 0xD0, (byte) 0xCF}).toString()).contains("password");
    assertThat(show(TEXT, archive.toByteArray()).toString()).contains(".ods");
    assertThat(show(TEXT, Arrays.copyOf(good, good.length / 2)).toString()).contains("damaged");
    assertThatThrownBy(() -> show(TEXT.parse(Path.of("absent.xlsx"))))
        .isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void aChangedByteNeverThrowsAndNeverChangesAValue() throws IOException {
    Xlsx<Order> orders = Xlsx.of(Parser.forType(Order.class));
    byte[] good = Files.readAllBytes(ORDERS);
    List<String> expected = show(orders, good);
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      byte[] bad = good.clone();
      bad[random.nextInt(bad.length)] ^= (byte) (1 + random.nextInt(255));
      List<String> shown = show(orders, bad);
      if (!shown.equals(expected)) {
        assertThat(shown).singleElement().asString().startsWith("* ");
      }
    }
  }
}
