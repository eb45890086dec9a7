package dev.assay.source;

import dev.assay.engine.ParseContext;
import dev.assay.engine.Source;
import dev.assay.engine.Walker;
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
  public @Nullable Walker open(ParseContext issues) {
    int most = (int) Math.min(issues.options.maxBytes(), LARGEST_ARRAY);
    byte[] bytes = data instanceof byte[] given ? given : load(most);
    if (bytes == null || bytes.length > most) {
      issues.tooLarge();
      return null;
    }
    if (!(data instanceof String) && Utf16.detect(bytes) != null) {
      bytes = Utf16.toUtf8(bytes);
    }
    boolean marked =
        bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == -65;
    return new JsonCursor(issues, bytes, marked ? 3 : 0).asRoot();
  }

  /** Reads no more than is needed to tell that there is too much. */
  private byte @Nullable [] load(int most) {
    if (data instanceof String text) {
      return text.length() > most ? null : Utf16.toUtf8(text);
    }
    try {
      if (data instanceof InputStream stream) {
        return stream.readNBytes(most + 1);
      }
      try (InputStream stream = Files.newInputStream((Path) data)) {
        return stream.readNBytes(most + 1);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
