package dev.assay.xlsx;

import dev.assay.Input;
import dev.assay.InvalidInputException;
import dev.assay.Primitives;
import dev.assay.csv.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.ss.formula.SheetNameFormatter;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, with typed cells. The workbook is opened when the first is asked for. */
final class SheetTable implements Table {
  /** Gives the workbook as a file. */
  interface Source {
    Path get(Resources resources) throws IOException;
  }

  private static final int MAX_COLUMNS = 16_384;

  /** A double has at most 767 digits. */
  private static final int LONGEST_NUMBER = 1000;

  private final Source source;
  private final Resources resources;
  private final @Nullable String sheetName;
  private final long maxExpandedBytes;
  private final long maxRowBytes;
  private @Nullable Workbook workbook;
  private String prefix = "";
  private long number;
  private boolean ended;

  SheetTable(
      Source source,
      Resources resources,
      @Nullable String sheetName,
      long maxExpandedBytes,
      long maxRowBytes) {
    this.source = source;
    this.resources = resources;
    this.sheetName = sheetName;
    this.maxExpandedBytes = maxExpandedBytes;
    this.maxRowBytes = maxRowBytes;
  }

  /** Temporary files hold users' data, so they go at the end even if the stream is never closed. */
  @Override
  public @Nullable Line next() throws IOException {
    Line line = null;
    try {
      line = ended ? null : read();
      return line;
    } finally {
      if (line == null) {
        ended = true;
        close();
      }
    }
  }

  private @Nullable Line read() throws IOException {
    Path file = workbook == null ? source.get(resources) : null;
    if (file != null) {
      Archive.check(file, maxExpandedBytes);
    }
    try {
      if (file != null) {
        workbook = Workbook.open(file, sheetName, maxRowBytes, resources);
        prefix = SheetNameFormatter.format(printable(workbook.sheetName())) + "!";
      }
      return row(Objects.requireNonNull(workbook));
    } catch (InvalidInputException | FileSystemException | UncheckedIOException e) {
      throw e;
    } catch (IOException | XMLStreamException | OpenXML4JException | RuntimeException e) {
      // The whole file was read once already, so it is the content that failed. POI reports that
      // with many types of exception, and its own guards against zip bombs by their message alone.
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (String.valueOf(cause.getMessage()).contains("ZipSecureFile.set")) {
          throw WorkbookIssues.tooDense();
        }
      }
      throw WorkbookIssues.damaged();
    }
  }

  /** The name is input, and reaches logs. A spreadsheet allows 31 characters. */
  private static String printable(String name) {
    return name.substring(0, Math.min(name.length(), 64)).replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?");
  }

  private @Nullable Line row(Workbook book) throws IOException, XMLStreamException {
    XmlPart xml = book.sheet();
    if (!xml.nextRecord("row", "sheetData")) {
      return null;
    }
    // Rows and cells may leave out their address, and then follow the one before.
    number = xml.attribute("r").isEmpty() ? number + 1 : Long.parseLong(xml.attribute("r"));
    List<@Nullable Object> cells = new ArrayList<>();
    int column = -1;
    for (String element = xml.nextIn("row"); element != null; element = xml.nextIn("row")) {
      if (element.equals("c")) {
        int next = xml.attribute("r").isEmpty() ? column + 1 : columnOf(xml.attribute("r"));
        if (next <= column || next >= MAX_COLUMNS) {
          throw WorkbookIssues.damaged();
        }
        column = next;
        Object value = cell(book);
        if (value != null) {
          cells.addAll(Collections.nCopies(column - cells.size(), null));
          cells.add(value);
        }
      }
    }
    return new Line(number, cells);
  }

  private static int columnOf(String address) {
    int letters = 0;
    while (letters < address.length() && Character.isLetter(address.charAt(letters))) {
      letters++;
    }
    return letters > 3
        ? MAX_COLUMNS
        : CellReference.convertColStringToIndex(address.substring(0, letters));
  }

  private static @Nullable Object cell(Workbook book) throws IOException, XMLStreamException {
    XmlPart xml = book.sheet();
    String type = xml.attribute("t");
    int style = xml.attribute("s").isEmpty() ? 0 : Integer.parseInt(xml.attribute("s"));
    boolean formula = false;
    String value = null;
    for (String element = xml.nextIn("c"); element != null; element = xml.nextIn("c")) {
      formula |= element.equals("f");
      value = element.equals("v") ? xml.text() : element.equals("is") ? xml.richText("is") : value;
    }
    if (value == null || (value.isEmpty() && !type.equals("str"))) {
      return formula ? WorkbookIssues.uncalculated() : null;
    }
    return switch (type) {
      case "s" -> {
        String text = book.strings().get(Integer.parseInt(value.strip()));
        xml.count(text.length());
        yield text;
      }
      case "str", "inlineStr" -> value;
      case "b" -> Primitives.bool().parse(Input.text(value)).toOptional().orElseThrow();
      case "e" -> WorkbookIssues.errorCell(value);
      case "d" -> isoDate(value);
      default -> {
        if (value.length() > LONGEST_NUMBER) {
          throw WorkbookIssues.damaged();
        }
        CellFormat format =
            style < book.formats().size() ? book.formats().get(style) : CellFormat.GENERAL;
        yield format.valueOf(value.strip(), book.from1904());
      }
    };
  }

  /** Anything but a local date and time is left as text, which is ISO 8601 already. */
  private static Object isoDate(String text) {
    try {
      return text.contains("T") ? LocalDateTime.parse(text) : LocalDate.parse(text);
    } catch (DateTimeException e) {
      return text;
    }
  }

  @Override
  public String location(long row) {
    return prefix + row + ":" + row;
  }

  @Override
  public String location(long row, int column) {
    return prefix + CellReference.convertNumToColString(column) + row;
  }

  @Override
  public void close() throws IOException {
    resources.close();
  }
}
