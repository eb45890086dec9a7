package dev.assay.xlsx;

import dev.assay.InvalidInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Checks a workbook's zip file, before any of its XML is parsed. */
final class Archive {
  /** For the parts that POI holds in memory whole, at several times their size. */
  static final long MAX_METADATA_BYTES = 8 << 20;

  private static final Pattern METADATA =
      Pattern.compile("(?is).*\\.rels|\\[Content_Types]\\.xml|docProps/core\\.xml");
  private static final byte[] ZIP = {'P', 'K'};
  private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF};

  private Archive() {}

  /** Returns the file itself if a zip reader can seek in it, or else a copy. */
  static Path local(Path file, long max, Resources resources) throws IOException {
    return Files.isRegularFile(file) && file.getFileSystem().equals(FileSystems.getDefault())
        ? file
        : copy(resources.add(Files.newInputStream(file)), max, resources);
  }

  static Path copy(InputStream in, long max, Resources resources) throws IOException {
    Path file = resources.temporaryFile();
    try (OutputStream out = Files.newOutputStream(file)) {
      if (!transfer(in, out, max)) {
        throw WorkbookIssues.tooLarge(max);
      }
    }
    return file;
  }

  static void check(Path file, long max) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(ZIP.length);
      if (!Arrays.equals(start, ZIP)) {
        throw Arrays.equals(start, COMPOUND_FILE)
            ? WorkbookIssues.oldOrEncrypted()
            : WorkbookIssues.notZipped();
      }
    }
    // Any bytes are text in Latin-1, and the names that matter here are ASCII.
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> entries = zip.stream().toList();
      checkStatedSizes(entries, max);
      for (ZipEntry entry : entries) {
        checkContent(zip, entry);
      }
      if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
        throw WorkbookIssues.otherArchive();
      }
    } catch (InvalidInputException e) {
      throw e;
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw WorkbookIssues.damaged();
    }
  }

  /** The index states each size, so most refusals need no unzipping. */
  private static void checkStatedSizes(List<? extends ZipEntry> entries, long max) {
    long left = max;
    long metadata = 0;
    for (ZipEntry entry : entries) {
      if (entry.getSize() < 0 || entry.getSize() > left) {
        throw WorkbookIssues.tooLarge(max);
      }
      left -= entry.getSize();
      metadata += METADATA.matcher(entry.getName()).matches() ? entry.getSize() : 0;
    }
    if (metadata > MAX_METADATA_BYTES) {
      throw WorkbookIssues.partTooLarge("a list of parts", MAX_METADATA_BYTES);
    }
  }

  /** The index may lie, and a flipped bit could change a number and leave the XML well-formed. */
  private static void checkContent(ZipFile zip, ZipEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry);
        CheckedOutputStream out =
            new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32())) {
      if (!transfer(in, out, entry.getSize()) || out.getChecksum().getValue() != entry.getCrc()) {
        throw WorkbookIssues.damaged();
      }
    }
  }

  /** Returns false as soon as there is more than the limit. */
  private static boolean transfer(InputStream in, OutputStream out, long limit) throws IOException {
    byte[] buffer = new byte[1 << 14];
    long left = limit;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      left -= count;
      if (left < 0) {
        return false;
      }
      out.write(buffer, 0, count);
    }
    return true;
  }
}
