package dev.assay.xlsx;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * The workbook's table of texts, to which cells refer by number. A million rows can have more than
 * the heap holds, so all but the first few megabytes go to temporary files.
 */
final class SharedStrings {
  private static final long MAX_HEAP_BYTES = 16 << 20;
  private static final int BYTES_OF_AN_EMPTY_STRING = 48;

  private final List<String> inMemory = new ArrayList<>();

  /** The other texts one after another, and the offset at which each begins and the last ends. */
  private @Nullable RandomAccessFile texts;

  private @Nullable RandomAccessFile offsets;

  void load(XmlPart xml, Resources resources) throws IOException, XMLStreamException {
    long heap = 0;
    while (xml.nextRecord("si", "sst")) {
      String text = xml.richText("si");
      inMemory.add(text);
      heap += BYTES_OF_AN_EMPTY_STRING + 2L * text.length();
      if (heap > MAX_HEAP_BYTES) {
        loadRestToDisk(xml, resources);
      }
    }
  }

  private void loadRestToDisk(XmlPart xml, Resources resources)
      throws IOException, XMLStreamException {
    Path textFile = resources.temporaryFile();
    Path offsetFile = resources.temporaryFile();
    try (OutputStream textOut = new BufferedOutputStream(Files.newOutputStream(textFile));
        DataOutputStream offsetOut =
            new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(offsetFile)))) {
      long offset = 0;
      offsetOut.writeLong(offset);
      while (xml.nextRecord("si", "sst")) {
        byte[] bytes = xml.richText("si").getBytes(StandardCharsets.UTF_8);
        textOut.write(bytes);
        offset += bytes.length;
        offsetOut.writeLong(offset);
      }
    } catch (IOException e) {
      // Unlike a failure to parse, a full disk is not the workbook's fault.
      throw new UncheckedIOException(e);
    }
    texts = resources.add(new RandomAccessFile(textFile.toFile(), "r"));
    offsets = resources.add(new RandomAccessFile(offsetFile.toFile(), "r"));
  }

  String get(int index) throws IOException {
    if (index >= 0 && index < inMemory.size()) {
      return inMemory.get(index);
    }
    if (index < 0 || texts == null || offsets == null) {
      throw WorkbookIssues.damaged();
    }
    ByteBuffer bounds =
        ByteBuffer.wrap(
            read(offsets, (long) Long.BYTES * (index - inMemory.size()), 2 * Long.BYTES));
    long start = bounds.getLong();
    return new String(read(texts, start, (int) (bounds.getLong() - start)), StandardCharsets.UTF_8);
  }

  private static byte[] read(RandomAccessFile file, long position, int length) throws IOException {
    byte[] bytes = new byte[length];
    file.seek(position);
    try {
      file.readFully(bytes);
    } catch (EOFException e) {
      throw WorkbookIssues.damaged();
    }
    return bytes;
  }
}
