package dev.assay.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** Generates JSON documents, and damages them. */
final class Documents {
  private static final List<String> KEYS =
      List.of("id", "name", "price", "tags", "next", "flags", "on", "n\\u0061me", "é", "");
  private static final List<String> SPACES = List.of("", "", "", "", " ", "\n", "\r\n\t");
  private static final List<String> TEXT =
      List.of(
          "a",
          "abcdefgh",
          " ",
          "é",
          "€",
          "😀",
          "\\n",
          "\\\"",
          "\\\\",
          "\\/",
          "\\u00e9",
          "\\ud83d\\ude00",
          "]",
          "}",
          ",",
          "2024-02-29",
          "12");
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-0",
          "7",
          "-12",
          "2147483647",
          "2147483648",
          "-9223372036854775808",
          "9223372036854775808",
          "0.1",
          "-0.0",
          "1.50",
          "2.5e-3",
          "1.25E+1",
          "123456789012345678901234567890.5");
  private static final byte[] DAMAGE =
      "{}[],:\"\\/0123456789-+.eEtfn' \n\t\f\u0001é".getBytes(UTF_8);

  private final Random random;

  Documents(long seed) {
    random = new Random(seed);
  }

  /** Returns a value of any shape. */
  String value(int depth) {
    return pick(SPACES)
        + switch (random.nextInt(depth == 0 ? 4 : 7)) {
          case 0 -> pick(List.of("true", "false", "null"));
          case 1 -> pick(NUMBERS);
          case 2 -> random.nextLong() >> random.nextInt(64);
          case 3 -> text();
          case 4 -> array(depth);
          default -> object(depth);
        }
        + pick(SPACES);
  }

  String array(int depth) {
    StringJoiner items = new StringJoiner(",", "[", "]");
    for (int i = random.nextInt(5); i > 0; i--) {
      items.add(value(depth - 1));
    }
    return items.toString();
  }

  private String object(int depth) {
    StringJoiner members = new StringJoiner(",", "{", "}");
    for (int i = random.nextInt(4); i > 0; i--) {
      members.add(pick(SPACES) + '"' + pick(KEYS) + '"' + pick(SPACES) + ':' + value(depth - 1));
    }
    return members.toString();
  }

  /** Returns an object that mostly has the keys and types of {@link Article}. */
  String article(int depth) {
    StringJoiner members = new StringJoiner(",", "{", "}");
    member(members, "id", Integer.toString(random.nextInt(50)));
    member(members, "name", text());
    member(members, "price", pick(NUMBERS));
    member(members, "tags", "[" + text() + "," + text() + "]");
    member(members, "flags", "{" + text() + ":true}");
    member(members, "on", pick(List.of("\"2024-02-29\"", "\"2023-02-29\"", "null", "null")));
    member(members, "weight", pick(NUMBERS));
    member(members, "next", depth == 0 ? "null" : article(depth - 1));
    return members.toString();
  }

  private void member(StringJoiner members, String key, String fitting) {
    int dice = random.nextInt(24);
    if (dice > 0) {
      members.add('"' + key + "\":" + (dice == 1 ? value(2) : fitting));
    }
  }

  private String text() {
    StringBuilder text = new StringBuilder("\"");
    for (int i = random.nextInt(5); i > 0; i--) {
      text.append(pick(TEXT));
    }
    return text.append('"').toString();
  }

  /** Returns the document whole, or with one byte inserted, changed or removed, or cut short. */
  byte[] damaged(String document) {
    byte[] bytes = document.getBytes(UTF_8);
    int at = random.nextInt(bytes.length);
    int kind = random.nextInt(7);
    if (kind > 3) {
      return bytes;
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, at);
    if (kind < 2) {
      out.write(DAMAGE[random.nextInt(DAMAGE.length)]);
    }
    int rest = kind == 0 ? at : kind == 3 ? bytes.length : at + 1;
    out.write(bytes, rest, bytes.length - rest);
    return out.toByteArray();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
