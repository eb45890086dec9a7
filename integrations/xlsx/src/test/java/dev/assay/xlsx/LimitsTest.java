package dev.assay.xlsx;

import static dev.assay.xlsx.Workbooks.SHEET;
import static dev.assay.xlsx.Workbooks.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Parseable;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  @Parseable
  record Person(int id, String name, String email) {}

  private static final Xlsx<Person> PEOPLE = Xlsx.of(Parser.forType(Person.class));

  /** The manual gives a million; the default is enough to send the texts to disk, and is quick. */
  private static final int ROWS = Integer.getInteger("xlsx.rows", 120_000);

  @TempDir Path folder;

  @Test
  void aWorkbookThatExpandsPastTheLimitIsRefusedBeforeAnyRow() {
    assertThat(show(PEOPLE.withMaxExpandedBytes(10_000).parse(Workbooks.ORDERS)))
        .singleElement()
        .asString()
        .contains("more than 10000 bytes", "Xlsx.withMaxExpandedBytes");
  }

  @Test
  void anIndexThatUnderstatesASizeIsRefused() throws IOException {
    byte[] book = Workbooks.edited(SHEET, xml -> xml + " ".repeat(1 << 20));
    // In a zip file's index, the size stands 22 bytes before the name.
    int name = new String(book, StandardCharsets.ISO_8859_1).lastIndexOf(SHEET);
    ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, 100);
    assertThat(show(PEOPLE.withMaxExpandedBytes(100_000), book))
        .singleElement()
        .asString()
        .contains("damaged");
  }

  @Test
  void aHugeRowIsALimit() throws IOException {
    String digits =
        new Random(1).ints(300_000).mapToObj(Integer::toString).collect(Collectors.joining());
    Xlsx<Person> small =
        Xlsx.of(Parser.forType(Person.class).with(Options.defaults().withMaxBytes(1000)));
    assertThat(show(small, Workbooks.withCell("<c t='str'><v>" + digits + "</v></c>")).toString())
        .contains("a row or a text over the limit");
    assertThat(show(PEOPLE, Workbooks.withCell(" ".repeat(8 << 20))).toString())
        .contains("100 times");
  }

  @Test
  void entitiesAreNotExpanded() throws IOException {
    byte[] book =
        Workbooks.edited(
            SHEET,
            xml ->
                "<!DOCTYPE w [<!ENTITY e 'id'>]><w><sheetData><row><c t='str'><v>&e;</v></c></row></sheetData></w>");
    assertThat(show(PEOPLE, book)).singleElement().asString().contains("damaged");
  }

  @Test
  void manyRowsOfDistinctTextPassInASmallHeapAndLeaveNoFiles() throws Exception {
    Path book = folder.resolve("large.xlsx");
    Workbooks.copy(new BufferedOutputStream(Files.newOutputStream(book)), LimitsTest::writeLarge);
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName(),
                book.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains(ROWS + " right");
    assertThat(process.waitFor()).isZero();
    assertThat(temporary).isEmptyDirectory();
  }

  public static void main(String[] file) {
    try (Stream<Result<Person>> rows = PEOPLE.parse(Path.of(file[0]))) {
      System.out.println(
          rows.map(Result::orElseThrow).filter(p -> p.equals(person(p.id()))).count() + " right");
    }
  }

  private static Person person(int id) {
    return new Person(id, "Zoë & Co " + id, "customer" + id + "@example.org");
  }

  private static void writeLarge(String name, String content, Writer out) throws IOException {
    if (name.equals(SHEET)) {
      out.write(
          "<worksheet><sheetData><row><c t='str'><v>id</v></c><c t='str'><v>name</v></c><c t='str'><v>email</v></c></row>");
      for (int i = 0; i < ROWS; i++) {
        out.write(
            "<row><c><v>"
                + i
                + "</v></c><c t='s'><v>"
                + 2 * i
                + "</v></c><c t='s'><v>"
                + (2 * i + 1)
                + "</v></c></row>");
      }
      out.write("</sheetData></worksheet>");
    } else if (name.equals("xl/sharedStrings.xml")) {
      out.write("<sst>");
      for (int i = 0; i < ROWS; i++) {
        out.write(
            "<si><t>"
                + person(i).name().replace("&", "&amp;")
                + "</t></si><si><t>"
                + person(i).email()
                + "</t></si>");
      }
      out.write("</sst>");
    } else {
      out.write(content);
    }
  }
}
