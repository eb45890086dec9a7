package dev.assay.jackson.common;

import dev.assay.Options;
import java.math.BigInteger;

/**
 * Corrects integer keys that do not fit in a {@code long}: Jackson reads the key 2^64 - 1 as -1.
 */
final class CborTreeReader extends TreeReader {
  private static final byte UNSIGNED_64 = 0x1B;
  private static final byte NEGATIVE_64 = 0x3B;

  private final Tokens tokens;
  private final byte[] document;

  CborTreeReader(Tokens tokens, Options options, byte[] document) {
    super(tokens, options);
    this.tokens = tokens;
    this.document = document;
  }

  @Override
  String key() {
    int at = (int) tokens.byteOffset();
    if (document[at] == UNSIGNED_64 || document[at] == NEGATIVE_64) {
      BigInteger argument = new BigInteger(1, document, at + 1, Long.BYTES);
      return (document[at] == NEGATIVE_64 ? argument.not() : argument).toString();
    }
    return super.key();
  }
}
