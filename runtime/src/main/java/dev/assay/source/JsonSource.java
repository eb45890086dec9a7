package dev.assay.source;

import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;
import dev.assay.engine.Structure;
import dev.assay.scalar.Blanks;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A JSON document as bytes, text, a stream or a file. */
public final class JsonSource implements Source {
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 32;

  private final Object data;

  public JsonSource(Object data) {
    this.data = Objects.requireNonNull(data);
  }

  @Override
  public @Nullable SourceReader open(ParseContext context) {
    int max = (int) Math.min(context.options.maxBytes(), LARGEST_ARRAY);
    byte[] bytes = data instanceof byte[] given ? given : load(max);
    if (bytes == null || bytes.length > max) {
      context.tooLarge();
      return null;
    }
    if (!(data instanceof String) && Utf16.detect(bytes) != null) {
      bytes = Utf16.toUtf8(bytes);
    }
    boolean marked =
        bytes.length >= 3
            && bytes[0] == (byte) 0xEF
            && bytes[1] == (byte) 0xBB
            && bytes[2] == (byte) 0xBF;
    return new JsonReader(context, bytes, marked ? 3 : 0).asRoot();
  }

  /** Returns a reader of JSON inside other input, which shares that input's context. */
  public static SourceReader embedded(byte[] utf8, ParseContext context) {
    return new JsonReader(context, utf8, 0);
  }

  /** Like {@link #wellFormed(String, Options)}, but only for JSON of one structure. */
  public static byte @Nullable [] wellFormed(String text, Structure wanted, Options options) {
    String json = Blanks.trim(text);
    return json.startsWith(wanted == Structure.ARRAY ? "[" : "{")
        ? wellFormed(json, options)
        : null;
  }

  /**
   * Returns text in UTF-8 if it is well-formed JSON, or else null. JSON that is too deep counts, so
   * that reading it reports the limit.
   */
  public static byte @Nullable [] wellFormed(String text, Options options) {
    byte[] utf8 = Utf16.toUtf8(text);
    Issues issues = check(utf8, options);
    return !issues.isEmpty() && issues.get(0).code().equals(Issue.SYNTAX) ? null : utf8;
  }

  /** Returns what is wrong with the syntax or the depth of JSON text. */
  public static Issues check(String text, Options options) {
    return check(Utf16.toUtf8(text), options);
  }

  private static Issues check(byte[] utf8, Options options) {
    ParseContext trial = new ParseContext(options);
    SourceReader reader = embedded(utf8, trial);
    reader.skip();
    reader.finish();
    return trial.result(null).issues();
  }

  /** Reads no more than is needed to tell that there is too much. */
  private byte @Nullable [] load(int max) {
    if (data instanceof String text) {
      return text.length() > max ? null : Utf16.toUtf8(text);
    }
    try {
      if (data instanceof InputStream stream) {
        return stream.readNBytes(max + 1);
      }
      try (InputStream stream = Files.newInputStream((Path) data)) {
        return stream.readNBytes(max + 1);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
