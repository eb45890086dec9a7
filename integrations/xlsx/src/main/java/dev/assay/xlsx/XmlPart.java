package dev.assay.xlsx;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Steps through one XML part of a workbook, and bounds what is read for any one row or string. */
final class XmlPart {
  /** Markup and the parser's buffer count too, so a very low limit would refuse every workbook. */
  private static final long MIN_LIMIT = 1 << 20;

  private static final int MAX_DEPTH = 100;

  /** How a workbook writes a character that XML cannot hold, such as {@code _x000D_}. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final XMLStreamReader xml;
  private final long limit;
  private long bytes;

  XmlPart(InputStream part, long maxBytes) throws XMLStreamException {
    limit = Math.max(maxBytes, MIN_LIMIT);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
    // Without a DTD these count only the likes of &amp;, of which JDK 24 would allow 100,000.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    xml =
        factory.createXMLStreamReader(
            new FilterInputStream(part) {
              @Override
              public int read(byte[] target, int offset, int length) throws IOException {
                int count = in.read(target, offset, length);
                count(count);
                return count;
              }
            });
  }

  /** Counts towards the limit of the current row or string. */
  void count(int more) {
    bytes += more;
    if (bytes > limit) {
      throw WorkbookIssues.partTooLarge("a row or a text", limit);
    }
  }

  /** Moves to the next element of this name, if one begins before the end of the outer one. */
  boolean nextRecord(String name, String outer) throws XMLStreamException {
    bytes = 0;
    for (String found = nextIn(outer); found != null; found = nextIn(outer)) {
      if (found.equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the name of the next element, at any depth, or null at the end of the outer one. */
  @Nullable String nextIn(String outer) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return xml.getLocalName();
      }
      if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(outer)) {
        break;
      }
    }
    return null;
  }

  /** Returns an attribute in any namespace, or empty text. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  String text() throws XMLStreamException {
    String text = xml.getElementText();
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** Joins the differently styled runs of a string, without their Japanese reading aids. */
  String richText(String outer) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (String name = nextIn(outer); name != null; name = nextIn(outer)) {
      if (name.equals("t")) {
        text.append(text());
      } else if (name.equals("rPh")) {
        String unused = richText("rPh");
      }
    }
    return text.toString();
  }
}
