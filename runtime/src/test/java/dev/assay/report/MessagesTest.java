package dev.assay.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.assay.Issue;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessagesTest {
  /** The codes whose messages have keys of other names, with one of those keys. */
  private static final Map<String, String> KEYS =
      Map.of(
          Issue.TOO_SMALL, "number.min",
          Issue.TOO_BIG, "number.max",
          Issue.NOT_MULTIPLE, "number.multiple",
          Issue.TOO_PRECISE, "number.digits",
          Issue.INVALID_FORMAT, "format.email",
          Issue.NOT_ALLOWED, "one_of",
          Issue.DUPLICATE, "duplicate.key",
          Issue.SYNTAX, "syntax.value",
          Issue.LIMIT, "limit.depth");

  @ParameterizedTest
  @ValueSource(strings = {"de", "fr", "es", "pt", "ja", "zh"})
  void eachLanguageHasEveryKeyWithTheSamePlaceholders(String language) throws IOException {
    assertEquals(placeholders(load("")), placeholders(load("_" + language)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "fr", "es", "pt", "ja", "zh"})
  void eachLanguageIsUsedAndDecoded(String language) {
    Wording wording = Wording.builtIn(Issue.TOO_SMALL, "number.above", "min", 18).withActual(16);
    String message = wording.render(Locale.forLanguageTag(language));
    assertNotEquals(wording.render(Locale.ENGLISH), message);
    assertTrue(message.matches("[^{Ã\uFFFD]*18[^{Ã\uFFFD]*16[^{]*"), message);
  }

  @Test
  void everyCodeHasAMessage() throws Exception {
    Properties english = load("");
    int codes = 0;
    for (Field field : Issue.class.getFields()) {
      if (Modifier.isStatic(field.getModifiers()) && field.get(null) instanceof String code) {
        assertTrue(english.containsKey(KEYS.getOrDefault(code, code)), code);
        codes++;
      }
    }
    assertTrue(codes > KEYS.size());
  }

  private static Map<String, Set<String>> placeholders(Properties messages) {
    Map<String, Set<String>> all = new TreeMap<>();
    for (String key : messages.stringPropertyNames()) {
      all.put(key, new TreeSet<>(Template.declared(messages.getProperty(key)).placeholders()));
    }
    return all;
  }

  private static Properties load(String suffix) throws IOException {
    Properties messages = new Properties();
    String name = "messages" + suffix + ".properties";
    try (Reader reader = new InputStreamReader(Catalog.class.getResourceAsStream(name), UTF_8)) {
      messages.load(reader);
    }
    return messages;
  }
}
