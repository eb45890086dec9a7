package dev.assay.csv;

import static dev.assay.csv.Samples.SALES;
import static dev.assay.csv.Samples.outline;
import static dev.assay.csv.Samples.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import dev.assay.csv.Samples.Sale;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files without a header or with a footer, and amounts as banks write them. */
class BankExportTest {
  @Parseable
  record Entry(Optional<String> cardNo, BigDecimal amount) {}

  @Parseable
  record Transfer(int id, Entry from, @Flatten(prefix = "to_") Entry to, List<String> tags) {}

  private static final Csv<Entry> ENTRIES = Csv.of(Parser.forType(Entry.class));
  private static final Sale ADA = new Sale("Ada", 2, new BigDecimal("9.50"), Optional.empty());

  private static Entry entry(String card, String amount) {
    return new Entry(Optional.ofNullable(card), new BigDecimal(amount));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Ada,2,9.50,", "\nAda;2;9.50;\r\n", "Ada\t2\t9.50\t", "sep=!\nAda!2!9.50!"})
  void readsByPosition(String text) {
    assertThat(values(SALES.withColumnsByPosition(), text)).containsExactly(ADA);
  }

  @Test
  void nestedAndFlattenedRecordsTakeAColumnForEachComponent() {
    assertThat(
            values(
                Csv.of(Parser.forType(Transfer.class)).withColumnsByPosition(),
                "1,a,2,b,3,\"x,y\""))
        .containsExactly(new Transfer(1, entry("a", "2"), entry("b", "3"), List.of("x", "y")));
  }

  @Test
  void givenNamesMaySkipColumnsAndReplaceAHeader() {
    Csv<Entry> csv = ENTRIES.withColumns("amount", "", "card no", "");
    assertThat(values(csv, "5,x,77,y\n")).containsExactly(entry("77", "5"));
    assertThat(values(csv.withHeaderRow(2), "Title\nBetrag;?;Karte;?\n5;x;77;y"))
        .containsExactly(entry("77", "5"));
    assertThat(outline(csv, "x,,,\n5,x\n"))
        .containsExactly(
            "amount invalid_format (row 1, column 1)",
            "syntax (row 2, column 3) Csv.withRaggedRows");
    assertThat(values(csv, "")).isEmpty();
  }

  @Test
  void withoutAHeaderTheFirstRowShowsWhetherSpacesAreLayout() {
    assertThat(values(ENTRIES.withColumns("amount", "cardNo"), "1, a\n2, b"))
        .containsExactly(entry("a", "1"), entry("b", "2"));
  }

  @Test
  void aMisspeltNameOrAnUnclearSeparatorIsNotGuessedAt() {
    assertThatIllegalArgumentException().isThrownBy(() -> ENTRIES.withColumns("amont"));
    assertThat(outline(ENTRIES.withColumnsByPosition(), "a;1,5"))
        .containsExactly("syntax (row 1) Csv.withSeparator");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Card No.,Amount",
        "Card-No:,Amount (€)",
        "*Card/No,Amount $",
        "[Card No.],amount?"
      })
  void punctuationInAHeaderDoesNotMatter(String header) {
    assertThat(values(ENTRIES, header + "\n77,5")).containsExactly(entry("77", "5"));
  }

  @Test
  void anExactNameWinsOverAPunctuatedOneAndTwoPunctuatedOnesCollide() {
    assertThat(values(ENTRIES, "Amount %,Amount\n1,5")).containsExactly(entry(null, "5"));
    assertThat(outline(ENTRIES, "Amount $,Amount €\n1,5"))
        .containsExactly("amount duplicate (row 1, column 2)");
  }

  @Test
  void aGuessedCodePageAndADroppedColumnAreEachOneWarning() {
    List<Issue> warnings = new ArrayList<>();
    Csv<Entry> csv = ENTRIES.withOptions(Options.defaults().withWarnings(warnings::add));
    Charset turkish = Charset.forName("windows-1254");
    String text = "cardNo,amount,branch\nx,1,\nAyşe,2,\nYağmur,3,\n";
    Samples.read(csv, text.getBytes(turkish));
    assertThat(outline(List.of(Result.err(warnings))))
        .containsExactly(
            "branch unknown_field (row 1, column 3); guessed_encoding (row 3, column 1) Csv.withCharset");

    warnings.clear();
    assertThat(Samples.read(csv.withCharset(turkish), text.getBytes(turkish)))
        .contains(Result.ok(entry("Ayşe", "2")));
    Samples.read(csv, text.getBytes(StandardCharsets.UTF_8));
    assertThat(warnings).noneMatch(warning -> warning.code().equals(Csv.GUESSED_ENCODING));
  }

  @Parseable
  record Open(
      BigDecimal total,
      Optional<BigDecimal> amount,
      Optional<Entry> fee,
      @Rest Map<String, String> rest) {}

  @Test
  void punctuationIsIgnoredInNestedKeysButTakesNoOptionalColumnFromAMap() {
    assertThat(
            values(
                Csv.of(Parser.forType(Open.class)),
                "Total €,Amount %,fee.Card No.,fee.amount\n1,5,c,2"))
        .containsExactly(
            new Open(
                BigDecimal.ONE,
                Optional.empty(),
                Optional.of(entry("c", "2")),
                Map.of("Amount %", "5")));
  }

  @Test
  void quotesMayBePlainText() {
    String text = "cardNo\tamount\n\"Big\" box\t1\n\"open\t2\n\"both\"\t3\n";
    assertThat(outline(ENTRIES, text))
        .containsExactly("syntax (row 2, column 1) Csv.withPlainQuotes");
    assertThat(values(ENTRIES.withPlainQuotes(true), text))
        .containsExactly(entry("\"Big\" box", "1"), entry("\"open", "2"), entry("\"both\"", "3"));
  }

  @Test
  void aFooterIsSkippedByItsLengthOrFromAnEmptyRow() {
    String text = "cardNo,amount\n\na,1\nb,2\n,\nTotal,3\nNo liability, \"E&OE\", etc.\n\n";
    assertThat(values(ENTRIES.withFooterRows(2), text))
        .containsExactly(entry("a", "1"), entry("b", "2"));
    assertThat(values(ENTRIES.withFooterAfterEmptyRow(true), text + "\"open"))
        .containsExactly(entry("a", "1"), entry("b", "2"));
    assertThat(values(ENTRIES.withFooterRows(9), text)).isEmpty();
  }

  @Test
  void aDamagedFileLosesNoRowToTheFooter() {
    assertThat(outline(ENTRIES.withFooterRows(2), "cardNo,amount\na,1\nb,2\n\"c,3\nTotal,6"))
        .containsExactly("ok", "ok", "syntax (row 4, column 1)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      $1,234.50    | CURRENCY                 | 1234.50
      -$5          | CURRENCY                 | -5
      $-5          | CURRENCY                 | -5
      $.50         | CURRENCY                 | 0.50
      5 EUR        | CURRENCY                 | 5
      R$ 5         | CURRENCY                 | 5
      Rs.50        | CURRENCY                 | 50
      (12.50)      | PARENTHESES              | -12.50
      ($12.50)     | PARENTHESES CURRENCY     | -12.50
      $ (12.50)    | PARENTHESES CURRENCY     | -12.50
      12.50-       | TRAILING_MINUS           | -12.50
      12.50 +      | TRAILING_MINUS           | 12.50
      12.50 CR     | CREDIT_POSITIVE          | 12.50
      12.50Dr.     | CREDIT_POSITIVE          | -12.50
      12.50 CR     | DEBIT_POSITIVE           | -12.50
      DR £3        | DEBIT_POSITIVE CURRENCY  | 3
      12%          | PERCENT                  | 0.12
      -0.5 %       | PERCENT                  | -0.005
      """)
  void amountsNeedTheirNotation(String cell, String names, String expected) {
    Csv<Entry> csv = ENTRIES.withOptions(Options.defaults().withNumberLocale(Locale.US));
    String text = "cardNo;amount\n(1);" + cell;
    AmountNotation[] notations =
        Stream.of(names.split(" ", -1)).map(AmountNotation::valueOf).toArray(AmountNotation[]::new);
    assertThat(values(csv.withAmounts(notations), text)).containsExactly(entry("(1)", expected));
    assertThat(outline(csv, text))
        .containsExactly("amount invalid_format (row 2, column 2) Csv.withAmounts");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(-5)", "-5-", "5 CR-", "(5", "5)", "50¢", "5k", "5 K€", "2.5M$", "USD.50", "5 M", "$5$",
        "5%%", "$", "$1.250", "$1,5", "1,5%"
      })
  void anAmountThatIsUnclearStaysAnIssue(String cell) {
    Csv<Entry> csv =
        ENTRIES.withAmounts(
            AmountNotation.CURRENCY,
            AmountNotation.PARENTHESES,
            AmountNotation.TRAILING_MINUS,
            AmountNotation.CREDIT_POSITIVE,
            AmountNotation.PERCENT);
    assertThat(outline(csv, "cardNo;amount\n;" + cell))
        .singleElement()
        .asString()
        .startsWith("amount invalid_format");
  }

  @Test
  void amountsFollowTheNumberLocale() {
    Csv<Entry> csv =
        ENTRIES
            .withOptions(Options.defaults().withNumberLocale(Locale.GERMANY))
            .withAmounts(
                AmountNotation.CURRENCY, AmountNotation.TRAILING_MINUS, AmountNotation.PERCENT);
    assertThat(values(csv, "cardNo;amount\n;1.234,56-\u00A0€\n;7,5 %"))
        .containsExactly(entry(null, "-1234.56"), entry(null, "0.075"));
  }
}
