package dev.assay.springboot;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.jackson.common.Content;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpMessage;
import org.springframework.http.MediaType;

/** Reads request bodies within the limit on size. */
final class Bodies {
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 32;

  private Bodies() {}

  /** Returns the body. Of one that is too large, no more is read than shows it. */
  static byte[] bytes(HttpInputMessage message, Options options) throws IOException {
    int most = (int) Math.min(options.maxBytes(), LARGEST_ARRAY);
    byte[] bytes = message.getBody().readNBytes(most + 1);
    if (bytes.length > most) {
      // A parser measures before it reads, so this is its own issue, in every language.
      throw new InvalidRequestException(
          Primitives.any().parse(Input.json(bytes), options.withMaxBytes(most)).issues());
    }
    return bytes;
  }

  /** Returns the body as JSON in the character set that it declares. */
  static Input json(HttpInputMessage message, Options options) throws IOException {
    return json(bytes(message, options), charset(message));
  }

  static Input json(byte[] bytes, @Nullable Charset charset) {
    return charset == null || isDetected(charset)
        ? Input.json(bytes)
        : Input.json(text(bytes, charset));
  }

  /** Returns the body for one of Jackson's formats. */
  static Content content(byte[] bytes, @Nullable Charset charset) {
    return charset == null || isDetected(charset)
        ? Content.of(bytes)
        : Content.of(text(bytes, charset));
  }

  static @Nullable Charset charset(HttpMessage message) {
    MediaType type = message.getHeaders().getContentType();
    return type == null ? null : type.getCharset();
  }

  private static String text(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      Issue issue = Issue.of(Issue.SYNTAX, "is not valid {charset}, which its Content-Type names");
      throw new InvalidRequestException(List.of(issue.withParam("charset", charset.name())));
    }
  }

  static <T> T valueOf(Result<T> result) {
    if (!result.isOk()) {
      throw new InvalidRequestException(result.issues());
    }
    return result.orElseThrow();
  }

  private static boolean isDetected(Charset charset) {
    return charset.equals(StandardCharsets.UTF_8) || charset.equals(StandardCharsets.UTF_16);
  }
}
