package dev.assay.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.jspecify.annotations.Nullable;

/** An open workbook: one of its sheets, and the texts and formats that its cells refer to. */
record Workbook(
    String sheetName,
    XmlPart sheet,
    SharedStrings strings,
    List<CellFormat> formats,
    boolean from1904) {

  static Workbook open(Path file, @Nullable String wanted, long maxBytes, Resources resources)
      throws IOException, XMLStreamException, OpenXML4JException {
    OPCPackage parts = OPCPackage.open(file.toFile(), PackageAccess.READ);
    // Closing a package would try to save it.
    resources.<Closeable>add(parts::revert);
    XSSFReader reader = new XSSFReader(parts, true);

    XmlPart index = new XmlPart(resources.add(reader.getWorkbookData()), maxBytes);
    boolean from1904 = false;
    for (String element = index.nextIn("sheets");
        element != null;
        element = index.nextIn("sheets")) {
      if (element.equals("workbookPr")) {
        from1904 = List.of("1", "true").contains(index.attribute("date1904"));
      } else if (element.equals("sheet") && isWanted(index, wanted)) {
        XmlPart sheet =
            new XmlPart(resources.add(reader.getSheet(index.attribute("id"))), maxBytes);
        SharedStrings strings = new SharedStrings();
        PackagePart table = partOf(parts, XSSFRelation.SHARED_STRINGS);
        if (table != null) {
          strings.load(new XmlPart(resources.add(table.getInputStream()), maxBytes), resources);
        }
        return new Workbook(index.attribute("name"), sheet, strings, formats(parts), from1904);
      }
    }
    throw WorkbookIssues.noSheet(wanted != null);
  }

  private static boolean isWanted(XmlPart sheet, @Nullable String wanted) {
    return wanted == null
        ? !List.of("hidden", "veryHidden").contains(sheet.attribute("state"))
        : wanted.equalsIgnoreCase(sheet.attribute("name"));
  }

  private static @Nullable PackagePart partOf(OPCPackage parts, XSSFRelation kind) {
    return parts.getPartsByContentType(kind.getContentType()).stream().findFirst().orElse(null);
  }

  private static List<CellFormat> formats(OPCPackage parts) throws IOException {
    PackagePart part = partOf(parts, XSSFRelation.STYLES);
    if (part == null) {
      return List.of();
    }
    if (part.getSize() > Archive.MAX_METADATA_BYTES) {
      throw WorkbookIssues.partTooLarge("cell styles", Archive.MAX_METADATA_BYTES);
    }
    StylesTable styles = new StylesTable(part);
    List<CellFormat> formats = new ArrayList<>();
    for (int i = 0; i < styles.getNumCellStyles(); i++) {
      XSSFCellStyle style = styles.getStyleAt(i);
      formats.add(CellFormat.of(style.getDataFormat(), style.getDataFormatString()));
    }
    return formats;
  }
}
