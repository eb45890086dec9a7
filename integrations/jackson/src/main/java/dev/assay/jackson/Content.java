package dev.assay.jackson;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The bytes of a document, wherever they are. */
interface Content {
  /** Returns all the bytes, or at least {@code most} of them. */
  byte[] read(int most) throws IOException;

  static Content of(byte[] bytes) {
    Objects.requireNonNull(bytes);
    return most -> bytes;
  }

  static Content of(InputStream stream) {
    return stream::readNBytes;
  }

  static Content of(Path file) {
    Objects.requireNonNull(file);
    return most -> {
      try (InputStream stream = Files.newInputStream(file)) {
        return stream.readNBytes(most);
      }
    };
  }

  static Content of(String text) {
    return new Text(Objects.requireNonNull(text));
  }

  /** Text that is already decoded. */
  record Text(String text) implements Content {
    @Override
    public byte[] read(int most) {
      if (text.length() >= most) {
        return new byte[most];
      }
      try {
        ByteBuffer encoded = StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(text));
        byte[] bytes = new byte[encoded.remaining()];
        encoded.get(bytes);
        return bytes;
      } catch (CharacterCodingException e) {
        // String.getBytes would turn half a surrogate pair into a question mark.
        throw Refusal.encoding(null);
      }
    }
  }
}
