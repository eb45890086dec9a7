package dev.assay.jackson;

import java.math.BigInteger;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.util.JsonParserDelegate;

/**
 * Corrects integer keys that do not fit in a {@code long}: Jackson reads the key 2^64 - 1 as -1.
 */
final class CborKeyParser extends JsonParserDelegate {
  private static final byte UNSIGNED_64 = 0x1B;
  private static final byte NEGATIVE_64 = 0x3B;

  private final byte[] document;

  CborKeyParser(JsonParser parser, byte[] document) {
    super(parser);
    this.document = document;
  }

  @Override
  public String currentName() {
    if (hasToken(JsonToken.PROPERTY_NAME)) {
      int at = (int) currentTokenLocation().getByteOffset();
      if (document[at] == UNSIGNED_64 || document[at] == NEGATIVE_64) {
        BigInteger argument = new BigInteger(1, document, at + 1, Long.BYTES);
        return (document[at] == NEGATIVE_64 ? argument.not() : argument).toString();
      }
    }
    return super.currentName();
  }
}
