package dev.assay.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;

/**
 * The messages in {@code messages.ini}. A section is decoded only when its key is asked for, which
 * keeps a program's first message cheap.
 */
final class BuiltInMessages {
  static final String ENGLISH = "en";

  /** The bytes of each section, one to a char. */
  private static final Map<String, String> SECTIONS = readSections();

  private BuiltInMessages() {}

  static Set<String> keys() {
    return SECTIONS.keySet();
  }

  /** Returns the text of a message by language; none for an unknown key. */
  static Properties translations(String key) {
    byte[] section = SECTIONS.getOrDefault(key, "").getBytes(StandardCharsets.ISO_8859_1);
    Properties translations = new Properties();
    try {
      translations.load(new StringReader(new String(section, StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return translations;
  }

  private static Map<String, String> readSections() {
    String file;
    try (InputStream in = BuiltInMessages.class.getResourceAsStream("messages.ini")) {
      file = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, String> sections = new HashMap<>();
    for (int start = file.indexOf("\n["); start >= 0; ) {
      int keyEnd = file.indexOf(']', start);
      int next = file.indexOf("\n[", keyEnd);
      String key = file.substring(start + 2, keyEnd);
      if (sections.put(key, file.substring(keyEnd + 1, next < 0 ? file.length() : next)) != null) {
        throw new IllegalStateException("messages.ini has two sections for " + key);
      }
      start = next;
    }
    return sections;
  }
}
