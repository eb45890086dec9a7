package dev.assay.jackson.common;

import dev.assay.spi.Node;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.temporal.Temporal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts the numbers and dates that formats represent differently. */
final class ScalarNodes {
  private static final Pattern JSON_NUMBER =
      Pattern.compile("-?(?:0|[1-9][0-9]*+)(?:\\.[0-9]++)?(?:[eE][-+]?[0-9]++)?");

  /** Well past Assay's limit on digits. Printing a longer number takes more than linear time. */
  private static final int MAX_PRINTED_BITS = 8192;

  private ScalarNodes() {}

  /** Keeps the digits as written where the parser still has them. */
  static Node number(Tokens tokens, @Nullable String location) {
    Object number = tokens.number();
    if (number instanceof Double
        || number instanceof Float
        || number instanceof BigInteger
        || (number instanceof BigDecimal decimal
            && decimal.unscaledValue().bitLength() > MAX_PRINTED_BITS)) {
      return new Node(number, location);
    }
    String text = number instanceof String written ? written : tokens.text();
    boolean plain = JSON_NUMBER.matcher(text).matches();
    return Node.number(plain ? text : tokens.decimal().toString(), location);
  }

  /** Gives a date as its text, so that TOML's offset date-time can be an {@code Instant} too. */
  static @Nullable Object embedded(Tokens tokens) {
    Object value = tokens.embedded();
    return value instanceof Temporal ? value.toString() : value;
  }
}
