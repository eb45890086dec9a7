package dev.assay.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLConnection;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The messages of one locale and one class loader. The most specific language wins, and within a
 * language the user's bundle wins. {@code ResourceBundle} is not used, because it falls back on the
 * machine's locale.
 */
final class Catalog {
  /** Locales come from request headers, so the cache must not grow with them. */
  private static final int MAX_LOCALES = 64;

  /** For each locale, a catalog for each class loader that has asked. */
  private static final Map<Locale, List<Catalog>> CACHE = new ConcurrentHashMap<>();

  private final WeakReference<ClassLoader> loader;
  private final String language;

  /** The user's bundles without a language. */
  private final Properties userDefaults = new Properties();

  /** The user's bundles for the language and for the country. */
  private final Properties userTranslations = new Properties();

  private final Map<String, Template> templates = new ConcurrentHashMap<>();
  private final Map<String, Template> templatesWithActual = new ConcurrentHashMap<>();

  private Catalog(Locale locale, ClassLoader loader) {
    this.loader = new WeakReference<>(loader);
    language = locale.getLanguage();
    loadBundles("", loader, userDefaults);
    String suffix = "";
    for (String part : List.of(language, locale.getCountry())) {
      if (part.isEmpty() || !Escapes.isPlainKey(part)) {
        break;
      }
      suffix += "_" + part;
      loadBundles(suffix, loader, userTranslations);
    }
  }

  static Catalog of(Locale locale) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    loader = loader != null ? loader : ClassLoader.getPlatformClassLoader();
    List<Catalog> known = CACHE.getOrDefault(locale, List.of());
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).loader.refersTo(loader)) {
        return known.get(i);
      }
    }
    List<Catalog> alive = new ArrayList<>(List.of(new Catalog(locale, loader)));
    for (Catalog catalog : known) {
      if (!catalog.loader.refersTo(null)) {
        alive.add(catalog);
      }
    }
    if (CACHE.size() >= MAX_LOCALES) {
      CACHE.clear();
    }
    // A thread that loses a race here only loads its catalog again.
    CACHE.put(locale, alive);
    return alive.get(0);
  }

  @Nullable Template find(String key) {
    Template template = templates.get(key);
    String text = template == null ? text(key) : null;
    if (text != null) {
      template = Template.declared(text);
      templates.put(key, template);
    }
    return template;
  }

  private @Nullable String text(String key) {
    Properties builtIn = BuiltInMessages.translations(key);
    // English is the base language, so a user's bundle without a language overrides it.
    String fallback = userDefaults.getProperty(key, builtIn.getProperty(BuiltInMessages.ENGLISH));
    return userTranslations.getProperty(
        key,
        language.equals(BuiltInMessages.ENGLISH)
            ? fallback
            : builtIn.getProperty(language, fallback));
  }

  Template builtIn(String key) {
    return Objects.requireNonNull(find(key), key);
  }

  /** Returns a built-in message that also tells the number that was given. */
  Template builtInWithActual(String key) {
    Template template = templatesWithActual.get(key);
    if (template == null) {
      template = builtIn("got").around(builtIn(key));
      templatesWithActual.put(key, template);
    }
    return template;
  }

  private static void loadBundles(String suffix, ClassLoader loader, Properties into) {
    // Jakarta Validation's bundle too, because its constraints keep their messages.
    try {
      List<URL> jakarta = resources("ValidationMessages" + suffix, loader);
      if (!jakarta.isEmpty()) {
        load(jakarta.get(0), into);
      }
      // Each library of constraints may bring a file. Those earlier on the class path win.
      List<URL> own = resources("AssayMessages" + suffix, loader);
      for (int i = own.size() - 1; i >= 0; i--) {
        load(own.get(i), into);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<URL> resources(String bundle, ClassLoader loader) throws IOException {
    List<URL> found = Collections.list(loader.getResources(bundle + ".properties"));
    ClassLoader own = Catalog.class.getClassLoader();
    return found.isEmpty() && own != null && !own.equals(loader) ? resources(bundle, own) : found;
  }

  private static void load(URL file, Properties into) throws IOException {
    URLConnection connection = file.openConnection();
    // A cached jar would stay open after its application is undeployed.
    connection.setUseCaches(false);
    try (InputStream in = connection.getInputStream()) {
      into.load(new StringReader(decode(in.readAllBytes())));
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
