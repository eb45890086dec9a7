package dev.assay.spi;

import dev.assay.write.JsonToken;

/** A key, a tag or the name of an enum's constant, encoded once and then only copied. */
public sealed interface Token permits JsonToken {
  /** Encodes a text. */
  static Token of(String text) {
    return of(text, String.class);
  }

  /** Encodes a text as a {@code String}, a {@code boolean} or a whole number. */
  static Token of(String text, Class<?> type) {
    return JsonToken.of(text, type);
  }

  /**
   * Returns the names of an enum's constants, by ordinal, as values of a type. {@code renamed}
   * holds pairs of a name in Java and the name to write; other constants go by their own.
   */
  @SuppressWarnings("EnumOrdinal") // The table is made from the running enum.
  static Token[] ofConstants(Enum<?>[] constants, Class<?> type, String... renamed) {
    Token[] names = new Token[constants.length];
    for (Enum<?> constant : constants) {
      String name = constant.name();
      for (int i = 0; i < renamed.length; i += 2) {
        name = renamed[i].equals(constant.name()) ? renamed[i + 1] : name;
      }
      names[constant.ordinal()] = of(name, type);
    }
    return names;
  }

  /** Returns the text. */
  String text();
}
