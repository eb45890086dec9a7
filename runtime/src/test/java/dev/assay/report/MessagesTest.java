package dev.assay.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.assay.Issue;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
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

  @Test
  void everyMessageHasEveryLanguageWithTheSamePlaceholders() {
    assertTrue(BuiltInMessages.keys().size() > 100);
    for (String key : BuiltInMessages.keys()) {
      Properties texts = BuiltInMessages.translations(key);
      assertEquals(Set.of("en", "de", "es", "fr", "ja", "pt", "zh"), texts.keySet(), key);
      for (Object text : texts.values()) {
        assertEquals(placeholders(texts.get("en")), placeholders(text), key + ": " + text);
      }
    }
  }

  @Test
  void classLoadersThatAlternateKeepTheirCatalogs() {
    Thread thread = Thread.currentThread();
    ClassLoader original = thread.getContextClassLoader();
    Catalog first = Catalog.of(Locale.GERMAN);
    thread.setContextClassLoader(new ClassLoader(original) {});
    try {
      assertNotSame(first, Catalog.of(Locale.GERMAN));
    } finally {
      thread.setContextClassLoader(original);
    }
    assertSame(first, Catalog.of(Locale.GERMAN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "fr", "es", "pt", "ja", "zh"})
  void eachLanguageIsUsedAndDecoded(String language) {
    Message message = Message.builtIn(Issue.TOO_SMALL, "number.above", "min", 18).withActual(16);
    String text = message.render(Locale.forLanguageTag(language));
    assertNotEquals(message.render(Locale.ENGLISH), text);
    assertTrue(text.matches("[^{Ã\uFFFD]*18[^{Ã\uFFFD]*16[^{]*"), text);
  }

  @Test
  void everyCodeHasAMessage() throws Exception {
    int codes = 0;
    for (Field field : Issue.class.getFields()) {
      if (Modifier.isStatic(field.getModifiers()) && field.get(null) instanceof String code) {
        assertTrue(BuiltInMessages.keys().contains(KEYS.getOrDefault(code, code)), code);
        codes++;
      }
    }
    assertTrue(codes > KEYS.size());
  }

  private static Set<String> placeholders(Object text) {
    return new TreeSet<>(Template.declared((String) text).placeholders());
  }
}
