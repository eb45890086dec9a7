package dev.assay.csv;

import static dev.assay.csv.Samples.HEADER;
import static dev.assay.csv.Samples.SALES;
import static dev.assay.csv.Samples.outline;
import static dev.assay.csv.Samples.read;
import static dev.assay.csv.Samples.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Parseable;
import dev.assay.csv.Samples.Sale;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
  @Parseable
  record Event(
      Optional<LocalDateTime> at,
      Optional<@DatePattern(value = "dd.MM.yy", baseYear = 2000) LocalDate> due,
      Optional<Long> id,
      Optional<String> note) {}

  @Parseable
  record Series(Optional<List<BigDecimal>> prices, Optional<List<Long>> counts) {}

  private static final Csv<Series> SERIES = Csv.of(Parser.forType(Series.class));
  private static final Csv<Event> EVENTS = Csv.of(Parser.forType(Event.class));
  private static final String SEMICOLONS = HEADER.replace(',', ';');

  private static Options in(Locale locale) {
    return Options.defaults().withNumberLocale(locale);
  }

  @Test
  void aDecimalCommaNamesTheOption() {
    String text = SEMICOLONS + "Al;1;1.234,5;";
    assertThat(read(SALES, text).get(0).issues().get(0))
        .hasToString(
            "price has a decimal comma or a thousands separator; say how numbers are written with"
                + " Options.withNumberLocale [row 2, column 3]");
    assertThat(values(SALES.withOptions(in(Locale.GERMANY)), text).get(0).price())
        .isEqualTo("1234.5");
  }

  @Test
  void aPointBeforeThreeDigitsIsInDoubtAmongSemicolons() {
    String text = SEMICOLONS + "1.250;0;1.250;";
    assertThat(outline(SALES, text))
        .containsExactly(
            "quantity too_small (row 2, column 2); price invalid_format (row 2, column 3) Options.withNumberLocale");
    text = text.replace(";0;", ";1;");
    assertThat(values(SALES.withOptions(in(Locale.GERMANY)), text).get(0).price())
        .isEqualTo("1250");
    assertThat(values(SALES.withOptions(in(Locale.US)), text).get(0).price()).isEqualTo("1.250");
    assertThat(values(SALES, text.replace(';', ',')).get(0).price()).isEqualTo("1.250");
  }

  @Test
  void theParsersOwnOptionsCount() {
    Csv<Sale> german = Csv.of(Parser.forType(Sale.class).with(in(Locale.GERMANY)));
    assertThat(values(german, SEMICOLONS + "Al;1.000;1;").get(0).quantity()).isEqualTo(1000);
  }

  @Test
  void aThousandIsNotReadAsOne() {
    assertThat(outline(SALES, (HEADER + "Al,1.000,1.000,").replace(',', '\t')))
        .containsExactly("quantity invalid_format (row 2, column 2) Options.withNumberLocale");
  }

  @Test
  void aFileOfOneColumnDoesNotVouchForItsPoints() {
    assertThat(outline(EVENTS, "id\n1.000"))
        .containsExactly("id invalid_format (row 2, column 1) Options.withNumberLocale");
    assertThat(values(EVENTS.withOptions(in(Locale.GERMANY)), "id\n1.000").get(0).id())
        .contains(1000L);
  }

  @Test
  void theTypographicMinusIsAMinusInNumbersOnly() {
    Event event = values(EVENTS, "id,note\n−20,−20").get(0);
    assertThat(event.id()).contains(-20L);
    assertThat(event.note()).contains("−20");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9,50;           |       | prices[0] has a comma
          9,50;           | de-DE | prices[0] has a comma
          1, 1.234,5;     | de-DE | prices[0] has a comma
          ;1,200          | en-US | counts[0] has a comma
          2, 1.250;       |       | prices[0] has a point
          ;1, 4.00638E+12 | en-US | counts[0] has an exponent
          """)
  void numbersInAListAreDoubtedLikeSingleOnes(String row, Locale locale, String message) {
    Csv<Series> csv = locale == null ? SERIES : SERIES.withOptions(in(locale));
    assertThat(read(csv, "prices;counts\n" + row).get(0).issues())
        .singleElement()
        .asString()
        .startsWith(message);
  }

  @Test
  void aListWithOneReadingIsRead() {
    assertThat(values(SERIES, "prices;counts\n9, 50;1,2\n1.5,2.5;1,2,3"))
        .extracting(series -> series.prices().orElseThrow() + " " + series.counts().orElseThrow())
        .containsExactly("[9, 50] [1, 2]", "[1.5, 2.5] [1, 2, 3]");
    Csv<Series> german = SERIES.withOptions(in(Locale.GERMANY));
    assertThat(values(german, "prices[0];prices[1]\n9,50;1.250").get(0).prices())
        .contains(List.of(new BigDecimal("9.50"), new BigDecimal("1250")));
  }

  @Test
  void aNumberThatASpreadsheetShortenedIsRefused() {
    assertThat(outline(EVENTS, "id\n4.00638E+12\n1E+3"))
        .containsExactly("id invalid_format (row 2, column 1)", "ok");
  }

  @Test
  void dayAndMonthNeedTheOption() {
    String text = HEADER + "Al,1,1,01/02/2024\nAl,1,1,31.1.2024";
    assertThat(outline(SALES, text))
        .containsExactly(
            "day invalid_format (row 2, column 4) Csv.withDateOrder",
            "day invalid_format (row 3, column 4) Csv.withDateOrder");
    assertThat(values(SALES.withDateOrder(DateOrder.DAY_FIRST), text))
        .extracting(Sale::day)
        .containsExactly(
            Optional.of(LocalDate.of(2024, 2, 1)), Optional.of(LocalDate.of(2024, 1, 31)));
    assertThat(outline(SALES.withDateOrder(DateOrder.MONTH_FIRST), text))
        .containsExactly("ok", "day invalid_date (row 3, column 4)");
  }

  @Test
  void theEpochOfASerialDateIsNotGuessed() {
    assertThat(read(SALES, HEADER + "Al,1,1,45322").get(0).issues().pretty())
        .contains("count of days");
  }

  @Test
  void aCenturyIsNotGuessed() {
    assertThat(
            read(SALES.withDateOrder(DateOrder.DAY_FIRST), HEADER + "Al,1,1,01/02/24")
                .get(0)
                .issues()
                .pretty())
        .contains("year of two digits");
  }

  @ParameterizedTest
  @CsvSource({"2024/1/31,2024-01-31", "31-Jan-2024,2024-01-31", "2024-01-31 00:00:00,2024-01-31"})
  void datesWithOneReadingNeedNoOption(String cell, LocalDate day) {
    assertThat(values(SALES, HEADER + "Al,1,1," + cell).get(0).day()).contains(day);
  }

  @Test
  void aTimeOfDayIsNotDropped() {
    assertThat(outline(SALES, HEADER + "Al,1,1,2024-01-31 09:00"))
        .containsExactly("day invalid_format (row 2, column 4)");
  }

  @ParameterizedTest
  @CsvSource({
    "1/2/2024 9:05,2024-01-02T09:05",
    "1/2/2024 12:05:07 AM,2024-01-02T00:05:07",
    "1/2/2024 12:05 PM,2024-01-02T12:05",
    "1/2/2024 1:05 pm,2024-01-02T13:05"
  })
  void timesFollowTheirDates(String cell, LocalDateTime at) {
    Event event =
        values(EVENTS.withDateOrder(DateOrder.MONTH_FIRST), "at,note\n" + cell + "," + cell).get(0);
    assertThat(event.at()).contains(at);
    assertThat(event.note()).contains(cell);
  }

  @Test
  void aComponentsOwnPatternStands() {
    assertThat(outline(EVENTS.withDateOrder(DateOrder.DAY_FIRST), "due\n31.01.24\n31/01/2024"))
        .containsExactly("ok", "due invalid_format (row 3, column 1)");
  }
}
