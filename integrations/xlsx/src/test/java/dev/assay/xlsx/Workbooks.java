package dev.assay.xlsx;

import dev.assay.Result;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The files that LibreOffice wrote, changed copies of them, and ways to show what was read. */
final class Workbooks {
  static final Path ORDERS = Path.of("src/test/workbooks/orders.xlsx");
  static final Path TIMES_1904 = Path.of("src/test/workbooks/times-1904.xlsx");
  static final String SHEET = "xl/worksheets/sheet1.xml";

  interface Editor {
    void write(String name, String content, Writer out) throws IOException;
  }

  private Workbooks() {}

  static void copy(OutputStream target, Editor editor) throws IOException {
    try (ZipFile zip = new ZipFile(ORDERS.toFile());
        ZipOutputStream out = new ZipOutputStream(target)) {
      out.setLevel(1);
      Writer writer = new java.io.OutputStreamWriter(out, StandardCharsets.UTF_8);
      for (ZipEntry entry : zip.stream().toList()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        editor.write(
            entry.getName(),
            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8),
            writer);
        writer.flush();
      }
    }
  }

  /** Returns the orders' workbook with one part changed. */
  static byte[] edited(String part, UnaryOperator<String> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    copy(
        bytes,
        (name, content, out) -> out.write(name.equals(part) ? change.apply(content) : content));
    return bytes.toByteArray();
  }

  /** Returns a workbook whose first sheet has the header {@code value} and then one cell. */
  static byte[] withCell(String cell) throws IOException {
    String header = "<row><c t='inlineStr'><is><t>value</t></is></c></row>";
    return edited(
        SHEET,
        old ->
            "<worksheet><sheetData>" + header + "<row>" + cell + "</row></sheetData></worksheet>");
  }

  static List<String> show(Xlsx<?> xlsx, byte[] bytes) {
    return show(xlsx.parse(new ByteArrayInputStream(bytes)));
  }

  static List<String> show(Stream<? extends Result<?>> rows) {
    try (rows) {
      return rows.map(row -> row.fold(String::valueOf, issues -> issues.pretty().strip())).toList();
    }
  }
}
