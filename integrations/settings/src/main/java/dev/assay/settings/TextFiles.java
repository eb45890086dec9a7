package dev.assay.settings;

import dev.assay.Issue;
import dev.assay.Options;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads whole text files, within the limit on bytes. */
final class TextFiles {
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 32;

  /** UTF-32 comes first, because its little-endian mark begins with that of UTF-16. */
  private static final List<Charset> MARKED =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_8,
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private TextFiles() {}

  /** Reads UTF-8, or what a byte-order mark names. Other bytes are refused, never replaced. */
  static String read(Path file, Options options) throws UnreadableFile {
    ByteBuffer bytes = ByteBuffer.wrap(bytes(file, options));
    Charset charset = skipMark(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.remaining());
    boolean malformed = charset.newDecoder().decode(bytes, decoded, true).isError();
    String text = decoded.flip().toString();
    // Zeros come from UTF-16 without a mark, or from a binary file.
    int end = text.indexOf('\0') >= 0 ? text.indexOf('\0') : text.length();
    if (malformed || end < text.length()) {
      int line = (int) (text.substring(0, end) + ".").lines().count();
      throw UnreadableFile.syntax(file, line, "is not UTF-8 text; save it as UTF-8");
    }
    return text;
  }

  private static Charset skipMark(ByteBuffer bytes) {
    for (Charset charset : MARKED) {
      ByteBuffer mark = charset.encode("\uFEFF");
      if (bytes.limit() >= mark.limit() && bytes.slice(0, mark.limit()).equals(mark)) {
        bytes.position(mark.limit());
        return charset;
      }
    }
    return StandardCharsets.UTF_8;
  }

  private static byte[] bytes(Path file, Options options) throws UnreadableFile {
    if (Files.isDirectory(file)) {
      // Docker makes one where the file of a mount is missing.
      throw new UnreadableFile(file, Issue.of(Issue.SYNTAX, "is a directory, not a file"));
    }
    int limit = (int) Math.min(options.maxBytes(), LARGEST_ARRAY);
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new UnreadableFile(
            file,
            Issue.of(Issue.LIMIT, "{limit.bytes}")
                .withParam("limit", "bytes")
                .withParam("max", limit));
      }
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
