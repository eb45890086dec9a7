package dev.assay.springboot;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.jackson.common.Content;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpMessage;
import org.springframework.http.MediaType;

/** Reads request bodies within the limit on size. */
final class Bodies {
  static final List<MediaType> JSON =
      List.of(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));

  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 32;

  /** A client must send more than this before more is allocated. */
  private static final int LARGEST_HINT = 64 * 1024;

  private Bodies() {}

  /** Returns the body. Reading stops one byte past the limit. */
  static byte[] bytes(HttpInputMessage message, Options options) throws IOException {
    byte[] bytes = readAtMost(limit(options) + 1, message);
    if (bytes.length > limit(options)) {
      throw tooLarge(options);
    }
    return bytes;
  }

  /**
   * Reads a small body into an array of its declared length, which saves {@code readNBytes} a
   * buffer of 8 KiB. The length is only a hint, since a filter may have replaced the body.
   */
  static byte[] readAtMost(int max, HttpInputMessage message) throws IOException {
    InputStream body = message.getBody();
    long declared = message.getHeaders().getContentLength();
    if (declared < 0 || declared >= Math.min(max, LARGEST_HINT)) {
      return body.readNBytes(max);
    }
    byte[] start = new byte[(int) declared];
    int length = body.readNBytes(start, 0, start.length);
    int next = length < start.length ? -1 : body.read();
    if (next < 0) {
      return length == start.length ? start : Arrays.copyOf(start, length);
    }
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    all.writeBytes(start);
    all.write(next);
    all.writeBytes(body.readNBytes(max - all.size()));
    return all.toByteArray();
  }

  static int limit(Options options) {
    return (int) Math.min(options.maxBytes(), LARGEST_ARRAY);
  }

  static InvalidRequestException tooLarge(Options options) {
    Issue issue =
        Issue.of(Issue.LIMIT, "{limit.bytes}")
            .withParam("limit", "bytes")
            .withParam("max", (long) limit(options));
    return new InvalidRequestException(List.of(issue));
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
