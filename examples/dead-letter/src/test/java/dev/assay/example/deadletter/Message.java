package dev.assay.example.deadletter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A value to send, and the code of its first issue, or null if it is to be passed on. */
final class Message {
  /** Just under the broker's default limit, so that its dead letter is over it. */
  private static final int LARGEST = (1 << 20) - 200;

  final byte[] value;
  final String code;

  private Message(byte[] value, String code) {
    this.value = value;
    this.code = code;
  }

  static Message number(int n) {
    if (n == 100) {
      byte[] large = new byte[LARGEST];
      Arrays.fill(large, (byte) 'x');
      return new Message(large, "syntax");
    }
    return switch (n % 10) {
      case 1 -> new Message(order(n, 0), "too_small");
      case 3 -> new Message(Arrays.copyOf(order(n, 1), 12), "syntax");
      case 5 -> new Message(new byte[] {(byte) 0xC3, 0x28, (byte) n}, "syntax");
      case 7 -> new Message(new byte[0], "syntax");
      case 9 -> new Message(null, null);
      default -> new Message(order(n, 2), null);
    };
  }

  static byte[] order(int n, int quantity) {
    String json =
        "{\"id\": "
            + (n + 1)
            + ", \"customer\": \"a@example.com\", \"quantity\": "
            + quantity
            + "}";
    return json.getBytes(UTF_8);
  }
}
