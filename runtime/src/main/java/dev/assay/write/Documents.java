package dev.assay.write;

import dev.assay.spi.BaseEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs an encoder over a whole value, or over a stream of them. */
public final class Documents {
  /** A stream's bytes are handed on once there are this many. */
  private static final int CHUNK = 1 << 13;

  private Documents() {}

  public static <T> @Nullable Object tree(BaseEncoder<T> encoder, T value) {
    TreeWriter out = new TreeWriter(ConfiguredEncoder.settingsOf(encoder));
    encoder.write(value, out);
    return out.take();
  }

  public static <T> String json(BaseEncoder<T> encoder, T value) {
    JsonWriter out = document(encoder, value);
    String json = new String(out.bytes, 0, out.size, StandardCharsets.UTF_8);
    JsonBytes.giveBack(out.bytes);
    return json;
  }

  public static <T> byte[] jsonBytes(BaseEncoder<T> encoder, T value) {
    JsonWriter out = document(encoder, value);
    byte[] json = Arrays.copyOf(out.bytes, out.size);
    JsonBytes.giveBack(out.bytes);
    return json;
  }

  public static <T> void writeJson(BaseEncoder<T> encoder, T value, OutputStream target) {
    flush(document(encoder, value), target);
  }

  public static <T> void writeAll(
      BaseEncoder<T> encoder, Stream<? extends T> values, OutputStream target, boolean lines) {
    Objects.requireNonNull(target);
    int settings = ConfiguredEncoder.settingsOf(encoder);
    JsonWriter out =
        new JsonWriter(lines ? (settings & ~Setting.PRETTY) | Setting.ONE_LINE : settings);
    if (!lines) {
      out.beginArray(values);
    }
    // An iterator would make flatMap buffer all items of each inner stream, so forEachOrdered is
    // used.
    values.forEachOrdered(
        value -> {
          int start = out.size;
          try {
            write(encoder, value, out);
          } catch (RuntimeException e) {
            out.size = start;
            flush(out, target);
            throw e;
          }
          if (lines) {
            out.finishLine();
          }
          if (out.size >= CHUNK && lines) {
            out.drain(out.size, target);
          } else if (out.size >= CHUNK) {
            out.drainItems(target);
          }
        });
    if (!lines) {
      out.endArray();
      out.finish();
    }
    flush(out, target);
  }

  private static <T> JsonWriter document(BaseEncoder<T> encoder, T value) {
    JsonWriter out = new JsonWriter(ConfiguredEncoder.settingsOf(encoder));
    write(encoder, value, out);
    out.finish();
    return out;
  }

  private static <T> void write(BaseEncoder<T> encoder, T value, JsonWriter out) {
    try {
      encoder.write(value, out);
    } catch (IllegalArgumentException e) {
      if (out.refused) {
        // The JSON writer tracks no path. Writing the value as a tree throws the same refusal with
        // its path.
        tree(encoder, value);
      }
      throw e;
    }
  }

  private static void flush(JsonWriter out, OutputStream target) {
    out.drain(out.size, target);
    JsonBytes.giveBack(out.bytes);
    try {
      target.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
