package dev.assay.csv;

import static dev.assay.csv.Samples.HEADER;
import static dev.assay.csv.Samples.SALES;
import static dev.assay.csv.Samples.outline;
import static dev.assay.csv.Samples.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.csv.Samples.Sale;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DialectTest {
  private static final String BODY = "Zoë,2,9.50,2024-01-31\nAl,1,3,\n";
  private static final String CLEAN = HEADER + BODY;

  static Stream<String> savedForms() {
    return Stream.of(
        CLEAN,
        CLEAN.strip(),
        "\uFEFF" + CLEAN,
        CLEAN + "\u001A",
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\r\r\n"),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(",", ", "),
        CLEAN.replace(",", " | "),
        CLEAN.replaceAll("([^,\n]+)", "\"$1\""),
        "sep=:\r\n" + CLEAN.replace(',', ':'),
        "\uFEFF\"sep=;\"\n" + CLEAN.replace(',', ';'),
        "Sales, January\n\n" + CLEAN,
        "Price;;;\nExported;today;;\n;;;\n" + CLEAN.replace(',', ';'),
        "\n\n" + HEADER + ",,,\n  \n" + BODY + "\n,,,\n",
        " CUSTOMER_NAME ,Quantity\u00A0,Price,DAY\n" + BODY,
        "\"Customer\nname\",quantity,price,day\n" + BODY,
        CLEAN.replace("Al,", "\uFEFF" + HEADER + "Al,"),
        ",day,note,price,quantity,note,customerName\n0,2024-01-31,x,9.50,2,y,Zoë\n1,,x,3,1,y,Al");
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void savedFormsGiveTheCleanResult(String text) {
    assertThat(values(SALES, text))
        .containsExactly(
            new Sale("Zoë", 2, new BigDecimal("9.50"), Optional.of(LocalDate.of(2024, 1, 31))),
            new Sale("Al", 1, new BigDecimal("3"), Optional.empty()));
  }

  @Test
  void textKeepsItsSpacesQuotesAndLineBreaks() {
    assertThat(values(SALES, HEADER + " a ,1,1,\n\"b,\"\"c\"\"\r\nd\",1,1,\n5\" nail,1,1,"))
        .extracting(Sale::customerName)
        .containsExactly(" a ", "b,\"c\"\r\nd", "5\" nail");
  }

  @Test
  void rowsAreNumberedAsInASpreadsheet() {
    assertThat(outline(SALES, "sep=,\nTitle\n" + HEADER + "\"a\nb\",1,1,\n\n,0,x,\n"))
        .containsExactly(
            "ok",
            "customerName required (row 5, column 1); quantity too_small (row 5, column 2);"
                + " price invalid_format (row 5, column 3)");
  }

  @Test
  void dataAboveTheHeaderIsNotTakenForATitle() {
    String text = "Bo,1,2,2024-01-01\n" + CLEAN;
    assertThat(outline(SALES, text)).containsExactly("syntax (row 2) Csv.withHeaderRow");
    assertThat(outline(SALES.withHeaderRow(2), text)).containsExactly("ok", "ok");
  }

  @Test
  void theHeaderRowMayLieBeyondTheSearch() {
    assertThat(outline(SALES.withHeaderRow(20_001), "preface\n".repeat(20_000) + CLEAN))
        .containsExactly("ok", "ok");
  }

  @Test
  void otherSeparatorsNeedTheOption() {
    String text = CLEAN.replace(',', '^');
    assertThat(outline(SALES, text).get(0)).startsWith("syntax (row 1) Csv.withSeparator");
    assertThat(outline(SALES.withSeparator('^'), text)).containsExactly("ok", "ok");
  }

  @Test
  void aFileNeedsAHeaderButNoRows() {
    assertThat(outline(SALES, "")).containsExactly("syntax (row 1)");
    assertThat(outline(SALES, "\n,,\n")).containsExactly("syntax (row 1)");
    assertThat(outline(SALES, HEADER)).isEmpty();
  }
}
