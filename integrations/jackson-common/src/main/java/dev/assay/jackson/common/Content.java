package dev.assay.jackson.common;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Supplies the bytes of a document from a file, a stream, an array or a string. */
public interface Content {
  /** Returns all the bytes. It may stop after {@code limit}, since a longer document is refused. */
  byte[] read(int limit) throws IOException;

  /** Returns an array as content. */
  static Content of(byte[] bytes) {
    Objects.requireNonNull(bytes);
    return limit -> bytes;
  }

  /** Returns the rest of a stream as content. */
  static Content of(InputStream stream) {
    return stream::readNBytes;
  }

  /** Returns a file as content. */
  static Content of(Path file) {
    Objects.requireNonNull(file);
    return limit -> {
      try (InputStream stream = Files.newInputStream(file)) {
        return stream.readNBytes(limit);
      }
    };
  }

  /** Returns text as content. */
  static Content of(String text) {
    return new Text(Objects.requireNonNull(text));
  }

  /** Text that is already decoded. */
  record Text(String text) implements Content {
    @Override
    public byte[] read(int limit) {
      if (text.length() >= limit) {
        return new byte[limit];
      }
      try {
        ByteBuffer encoded = StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(text));
        byte[] bytes = new byte[encoded.remaining()];
        encoded.get(bytes);
        return bytes;
      } catch (CharacterCodingException e) {
        // String.getBytes would turn half a surrogate pair into a question mark.
        throw ReadFailure.encoding(null);
      }
    }
  }
}
