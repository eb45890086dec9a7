package dev.assay.csv;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a file whose encoding may be unknown. The choice between UTF-8 and Windows-1252 waits for
 * the first byte that is not ASCII, however late it comes. Bytes that cannot be decoded with
 * confidence become a lone surrogate, which no decoder gives, so that only their row fails.
 */
final class DecodingReader extends Reader {
  private static final char UNDECODED = '\uDC80';
  private static final int WINDOW = 1 << 16;

  /** UTF-32 comes first, because its little-endian mark begins with that of UTF-16. */
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

  private final InputStream in;
  private final @Nullable Charset given;
  private final ByteBuffer bytes = ByteBuffer.allocate(WINDOW).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(WINDOW).limit(0);
  private CharsetDecoder decoder = decoder(US_ASCII);
  private State state = State.UNOPENED;
  private boolean exhausted;
  private boolean guessed;

  private enum State {
    UNOPENED,
    ASCII_SO_FAR,
    WESTERN_SO_FAR,
    SETTLED
  }

  DecodingReader(InputStream in, @Nullable Charset given) {
    this.in = in;
    this.given = given;
  }

  /** Returns whether some of this text stands for bytes that could not be decoded. */
  static boolean hasUndecoded(String text) {
    for (int at = text.indexOf(UNDECODED); at >= 0; at = text.indexOf(UNDECODED, at + 1)) {
      if (at == 0 || !Character.isHighSurrogate(text.charAt(at - 1))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether some text was read as Windows-1252 only because that looked plausible. */
  boolean hasGuessed() {
    return guessed;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (exhausted && !bytes.hasRemaining()) {
        return -1;
      }
      decodeWindow();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private void decodeWindow() throws IOException {
    fill();
    if (state == State.UNOPENED) {
      Charset certain = certainCharset();
      use(
          certain == null ? US_ASCII : certain,
          certain == null ? State.ASCII_SO_FAR : State.SETTLED);
    }
    int end = bytes.limit();
    if (state != State.SETTLED) {
      bytes.limit(exhausted ? end : endOfLastWord());
      chooseCharset();
    }
    chars.clear();
    decoder.decode(bytes, chars, exhausted);
    chars.flip();
    bytes.limit(end);
  }

  /**
   * A window is always filled, so that the choice of encoding does not depend on how the bytes
   * arrive.
   */
  private void fill() throws IOException {
    bytes.compact();
    if (!exhausted) {
      int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
      bytes.position(bytes.position() + count);
      exhausted = bytes.hasRemaining();
    }
    bytes.flip();
  }

  private @Nullable Charset certainCharset() {
    for (Charset charset : MARKED) {
      ByteBuffer mark = charset.encode("\uFEFF");
      if (bytes.limit() >= mark.limit() && bytes.slice(0, mark.limit()).equals(mark)) {
        return charset;
      }
    }
    if (given != null) {
      return given;
    }
    // Separators and line breaks are ASCII in every language, and so half zeros in UTF-16.
    int[] zeros = new int[2];
    int sample = Math.min(bytes.limit(), 512);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes.get(i) == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) <= sample / 8) {
      return null;
    }
    return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
  }

  /** Keeps a character, and the letters that it is judged by, in one window. */
  private int endOfLastWord() {
    for (int end = bytes.limit(); end > WINDOW / 2; end--) {
      if (bytes.get(end - 1) >= 0 && bytes.get(end - 1) < 'A') {
        return end;
      }
    }
    return bytes.limit();
  }

  private void chooseCharset() {
    Encodings.Counts counts = Encodings.count(bytes.duplicate());
    if (state == State.ASCII_SO_FAR && counts.utf8() + counts.other() > 0) {
      boolean utf8 = counts.utf8() >= counts.other();
      use(utf8 ? UTF_8 : Encodings.WESTERN, utf8 ? State.SETTLED : State.WESTERN_SO_FAR);
    }
    if (state == State.WESTERN_SO_FAR
        && (counts.utf8() > 0 || !Encodings.looksWestern(bytes.duplicate()))) {
      use(US_ASCII, State.SETTLED);
    }
    guessed |= state == State.WESTERN_SO_FAR;
  }

  private void use(Charset charset, State next) {
    decoder = decoder(charset);
    state = next;
  }

  private static CharsetDecoder decoder(Charset charset) {
    return charset
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .onUnmappableCharacter(CodingErrorAction.REPLACE)
        .replaceWith(String.valueOf(UNDECODED));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
