package dev.assay.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The messages of one locale. The most specific language wins, and within a language the user's
 * bundle wins. {@code ResourceBundle} is not used, because it falls back on the machine's locale.
 */
final class Catalog {
  /** Locales come from request headers, so the cache must not grow with them. */
  private static final int MOST_CACHED = 64;

  private static final Map<Locale, Catalog> CACHE = new ConcurrentHashMap<>();

  private final Map<String, Template> templates = new HashMap<>();

  /** The messages that tell the number that came, each made when it is first needed. */
  private final Map<String, Template> withActual = new ConcurrentHashMap<>();

  private final WeakReference<ClassLoader> loader;

  private Catalog(Locale locale, @Nullable ClassLoader loader) {
    this.loader = new WeakReference<>(loader);
    String suffix = "";
    load(suffix, loader);
    for (String part : List.of(locale.getLanguage(), locale.getCountry())) {
      if (part.isEmpty() || !Escapes.isPlainKey(part)) {
        break;
      }
      suffix += "_" + part;
      load(suffix, loader);
    }
  }

  static Catalog of(Locale locale) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Catalog catalog = CACHE.get(locale);
    if (catalog == null || !catalog.loader.refersTo(loader)) {
      if (CACHE.size() >= MOST_CACHED) {
        CACHE.clear();
      }
      catalog = new Catalog(locale, loader);
      CACHE.put(locale, catalog);
    }
    return catalog;
  }

  @Nullable Template find(String key) {
    return templates.get(key);
  }

  Template builtIn(String key) {
    return Objects.requireNonNull(templates.get(key), key);
  }

  /** Returns a built-in message inside the one that adds the number that came. */
  Template builtInWithActual(String key) {
    Template known = withActual.get(key);
    if (known == null) {
      known = builtIn("got").around(builtIn(key));
      withActual.put(key, known);
    }
    return known;
  }

  private void load(String suffix, @Nullable ClassLoader loader) {
    add(Catalog.class.getResourceAsStream("messages" + suffix + ".properties"));
    // Jakarta Validation's bundle too, because its constraints keep their messages.
    for (String bundle : List.of("ValidationMessages", "AssayMessages")) {
      String name = bundle + suffix + ".properties";
      InputStream stream = loader == null ? null : loader.getResourceAsStream(name);
      add(stream != null ? stream : Catalog.class.getResourceAsStream("/" + name));
    }
  }

  private void add(@Nullable InputStream stream) {
    if (stream == null) {
      return;
    }
    Properties properties = new Properties();
    try (stream) {
      properties.load(new StringReader(decode(stream.readAllBytes())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (String key : properties.stringPropertyNames()) {
      templates.put(key, Template.declared(properties.getProperty(key)));
    }
  }

  /** Reads UTF-8 or else Latin-1, as the JDK's bundles do, and honours a byte-order mark. */
  private static String decode(byte[] bytes) {
    if (bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[0] ^ bytes[1]) == 1) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }
}
