package dev.assay.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.assay.Encoder;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Patch;
import dev.assay.Result;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Secret;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvWriterTest {
  @Parseable(encodable = true, naming = Naming.SNAKE_CASE)
  record Sale(
      String note,
      BigDecimal unitPrice,
      LocalDate day,
      Optional<Town> from,
      @Flatten(prefix = "to_") Town to,
      List<String> tags,
      List<Integer> sizes,
      List<Town> stops,
      Map<String, Integer> counts,
      Payment payment,
      Optional<Sale> earlier) {
    record Town(String name) {}
  }

  @Parseable(encodable = true, discriminator = "type")
  sealed interface Payment {
    record Cash() implements Payment {}

    record Card(String holder, @Secret String number) implements Payment {}
  }

  @Parseable(encodable = true)
  record Note(String text, int n) {}

  @Parseable(encodable = true)
  record Edit(int id, Patch<Optional<String>> nick, @Rest Map<String, String> others) {}

  @Parseable(encodable = true)
  record Priced(String version, BigDecimal price, List<Double> weights) {}

  private static <T> String text(CsvWriter<T> writer, List<? extends T> rows) {
    StringWriter text = new StringWriter();
    writer.write(rows.stream(), text);
    return text.toString();
  }

  private static <T> List<T> read(Class<T> type, String text) {
    return Csv.of(Parser.forType(type))
        .parse(new StringReader(text))
        .map(Result::orElseThrow)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(chars = {',', ';', '\t', '|'})
  void theReaderGetsTheSameValues(char separator) {
    Sale.Town oslo = new Sale.Town(" Oslo; \"Øst\",\r\nNord ");
    LocalDate day = LocalDate.of(2024, 1, 2);
    Sale bare =
        new Sale(
            "=1",
            new BigDecimal("-1.50"),
            day,
            Optional.empty(),
            oslo,
            List.of(),
            List.of(),
            List.of(),
            Map.of(),
            new Payment.Cash(),
            Optional.empty());
    Sale full =
        new Sale(
            "😀",
            BigDecimal.TEN,
            day,
            Optional.of(oslo),
            oslo,
            List.of("a,b", "c"),
            List.of(7),
            List.of(oslo),
            Map.of("a.b", 1),
            new Payment.Card("Ada", "42"),
            Optional.of(bare));
    String text =
        text(
            CsvWriter.of(Encoder.forType(Sale.class))
                .withSeparator(separator)
                .withFormulasEscaped(false),
            List.of(bare, full));
    assertThat(text)
        .startsWith(
            "note,unit_price,day,from.name,to_name,tags,sizes,stops,counts,payment.type,payment.holder,payment.number,earlier\r\n"
                .replace(',', separator));
    assertThat(read(Sale.class, text)).containsExactly(bare, full);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1+1", "@SUM(A1)", "\tx", "\rx", " =1", "＝1", "-"})
  void aFormulaIsNeutralised(String formula) {
    String text = text(CsvWriter.of(Encoder.forType(Note.class)), List.of(new Note(formula, -5)));
    assertThat(read(Note.class, text)).containsExactly(new Note("'" + formula, -5));
  }

  @Parseable(encodable = true)
  record Entry(Edit edit, Optional<Object> extra) {}

  @Test
  void aRecordInOneCellOfJsonIsReadBack() {
    Edit edit = new Edit(1, Patch.absent(), Map.of("team", "a"));
    List<Entry> rows = List.of(new Entry(edit, Optional.of("x")));
    String text = text(CsvWriter.of(Encoder.forType(Entry.class)), rows);
    assertThat(text).startsWith("edit,extra\r\n");
    assertThat(read(Entry.class, text)).isEqualTo(rows);
  }

  @Test
  void jsonThatWouldBeReadAsTextIsRefused() {
    Edit edit = new Edit(1, Patch.absent(), Map.of());
    List<Entry> rows = List.of(new Entry(edit, Optional.of(Map.of("a", "b"))));
    CsvWriter<Entry> writer = CsvWriter.of(Encoder.forType(Entry.class));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> text(writer, rows))
        .withMessageContaining("extra has parts");
    assertThat(text(writer.withReadBackChecked(false), rows)).contains("{\"\"a\"\":\"\"b\"\"}");
  }

  @Test
  void secretsFollowTheEncoder() {
    List<Payment> cards = List.of(new Payment.Card("Ada", "42"));
    Encoder<Payment> encoder = Encoder.forType(Payment.class);
    assertThat(text(CsvWriter.of(encoder.withoutSecrets()), cards))
        .isEqualTo("type,holder\r\nCard,Ada\r\n");
    assertThat(text(CsvWriter.of(encoder.redacted()), cards)).endsWith("Card,Ada,***\r\n");
  }

  @Test
  void whatWouldNotReadBackIsRefused() {
    CsvWriter<Edit> edits = CsvWriter.of(Encoder.forType(Edit.class));
    List<Edit> rows = List.of(new Edit(1, Patch.of(Optional.empty()), Map.of("team", "a")));
    assertThat(read(Edit.class, text(edits.withOtherColumns("team"), rows))).isEqualTo(rows);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> text(edits, rows))
        .withMessageContaining("withOtherColumns");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> text(edits, List.of(new Edit(1, Patch.absent(), Map.of()))))
        .withMessageContaining("nick");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CsvWriter.of(Encoder.forType(Edit.class).list()));

    StringWriter text = new StringWriter();
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                CsvWriter.of(Encoder.forType(Note.class))
                    .write(Stream.of(new Note("a", 1), new Note("", 2)), text))
        .withMessageContainingAll("text: it is blank text", "withReadBackChecked", "row 3");
    assertThat(text).hasToString("text,n\r\na,1\r\n");
  }

  @Test
  void aReportMayHaveEmptyText() {
    CsvWriter<Note> report = CsvWriter.of(Encoder.forType(Note.class)).withReadBackChecked(false);
    assertThat(text(report, List.of(new Note("", 1)))).isEqualTo("text,n\r\n,1\r\n");
  }

  @Test
  void numbersTakeALocalesDecimalSign() {
    List<Priced> rows = List.of(new Priced("1.5", new BigDecimal("-1.250"), List.of(0.5, 2.0)));
    String text =
        text(
            CsvWriter.of(Encoder.forType(Priced.class))
                .withSeparator(';')
                .withNumberLocale(Locale.GERMANY),
            rows);
    assertThat(text).endsWith("1.5;\"-1,250\";\"[0.5,2.0]\"\r\n");
    Csv<Priced> csv =
        Csv.of(Parser.forType(Priced.class))
            .withOptions(Options.defaults().withNumberLocale(Locale.GERMANY));
    assertThat(csv.parse(new StringReader(text)).map(Result::orElseThrow)).isEqualTo(rows);
  }

  @Test
  void aRefusedRowLeavesTheOldFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("notes.csv"), "old");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                CsvWriter.of(Encoder.forType(Note.class)).write(Stream.of(new Note("", 1)), file));
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("notes.csv");
  }

  @Test
  void rowsAreWrittenAsTheyCome() {
    StringWriter text = new StringWriter();
    Stream<Note> rows =
        IntStream.range(0, 100)
            .peek(n -> assertThat(text.getBuffer().length()).isGreaterThan(n * 1000 - 20_000))
            .mapToObj(n -> new Note("x".repeat(1000), n));
    CsvWriter.of(Encoder.forType(Note.class)).write(rows, text);
    assertThat(read(Note.class, text.toString())).hasSize(100);
  }

  @Test
  void writesAFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("notes.csv");
    List<Note> notes = List.of(new Note("é", 1));
    CsvWriter.of(Parsers.encoder(Note.class)).withByteOrderMark(true).write(notes.stream(), file);
    assertThat(Files.readString(file)).isEqualTo("\uFEFFtext,n\r\né,1\r\n");
  }
}
