package dev.assay.text;

import dev.assay.Options;
import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;
import dev.assay.report.Escapes;
import dev.assay.scalar.LetterCase;
import dev.assay.source.Source;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Text under flat keys. */
public final class TextSource implements Source {
  /**
   * Underscores in a variable's name separate words as well as levels, so a low limit on depth does
   * not apply: this many words always pass.
   */
  private static final int LEAST_WORDS = 128;

  final KeyStyle style;

  /** Empty, or ends in an underscore. */
  final String prefix;

  private final Object data;

  /**
   * The data is an encoded form, or a map to strings or to lists or arrays of them. A dotted map
   * whose only key is empty is one bare value.
   */
  public TextSource(Object data, KeyStyle style, String prefix) {
    this.data = Objects.requireNonNull(data);
    this.style = style;
    this.prefix = prefix.isEmpty() || prefix.endsWith("_") ? prefix : prefix + "_";
  }

  /** Returns properties with their defaults, sorted because they have no order of their own. */
  public static Map<String, String> entriesOf(Properties properties) {
    Map<String, String> entries = new TreeMap<>();
    for (String name : properties.stringPropertyNames()) {
      entries.put(name, properties.getProperty(name));
    }
    // The names above leave out what was put as a number or another object.
    for (Map.Entry<Object, Object> entry : properties.entrySet()) {
      entries.put(entry.getKey().toString(), entry.getValue().toString());
    }
    return entries;
  }

  @Override
  public @Nullable SourceReader open(ParseContext context) {
    // Two bytes of a key can add a container of a hundred bytes to the result.
    context.limitValues(2 * maxSize(context.options));
    TextReader reader = new TextReader(context, this);
    reader.current = data;
    if (style != KeyStyle.DOTTED) {
      reader.current = reader.root();
    } else if (data instanceof Map<?, ?> map && isBare()) {
      String bare = Objects.toString(map.get(""), "");
      reader.current = KeyNode.orBlank(bare);
      checkSize(bare, context);
    }
    return context.isStopped() ? null : reader.asRoot();
  }

  /** Two bytes can make an entry, so the limit on bytes alone would not bound the result. */
  private static long maxSize(Options options) {
    return Math.max(4096, Math.min(options.maxBytes() / 16, options.maxValues()));
  }

  /** Returns whether the work goes on with this many entries or items, and reports it if not. */
  static boolean allows(long count, ParseContext context) {
    if (count > maxSize(context.options)) {
      context.limit("limit.values", "limit", "values", "max", maxSize(context.options));
    }
    return !context.isStopped();
  }

  /** Returns whether this is one bare value, such as a request parameter. */
  boolean isBare() {
    return style == KeyStyle.DOTTED
        && data instanceof Map<?, ?> map
        && map.size() == 1
        && map.containsKey("");
  }

  /** Returns the entries, or reports a limit or bad syntax. */
  EntryBuffer load(ParseContext context) {
    if (data instanceof Map<?, ?> map) {
      return load(map, context);
    }
    return new FormDecoder(checkSize((String) data, context) ? (String) data : "", context)
        .decode();
  }

  /** Returns a node for all the entries; or for none, if they are over a limit. */
  KeyNode root(KeyScanner key, ParseContext context) {
    EntryBuffer entries = key.entries;
    if (entries.length > EntryBuffer.MAX_OFFSET) {
      context.limit("limit.bytes", "limit", "bytes", "max", EntryBuffer.MAX_OFFSET);
    }
    int max = Math.max(context.options.maxDepth(), style == KeyStyle.ENV ? LEAST_WORDS : 0);
    for (int i = 0; entries.longestKey > max && i < entries.size && !context.isStopped(); i++) {
      if (key.depth(entries.places[i]) > max) {
        context.tooDeep();
      }
    }
    return KeyNode.of(key, entries.places, 0, context.isStopped() ? 0 : entries.size, true);
  }

  private EntryBuffer load(Map<?, ?> map, ParseContext context) {
    EntryBuffer entries = new EntryBuffer(64 * Math.min(map.size(), 1024), map.size());
    long room = context.options.maxBytes();
    for (Map.Entry<?, ?> given : map.entrySet()) {
      String key = String.valueOf(given.getKey());
      if (key.startsWith(prefix)) {
        for (Object value : valuesOf(given.getValue())) {
          String text = Objects.toString(value, "");
          room -= Math.max(1, utf8Length(key) + utf8Length(text));
          if (room < 0) {
            context.tooLarge();
          }
          if (!allows(entries.size + 1L, context)) {
            return entries;
          }
          entries.append(key, prefix.length(), start(key));
          entries.beginKey();
          entries.append(key, start(key), key.length());
          entries.endKey();
          entries.append(text, 0, text.length());
          entries.endText();
        }
      }
    }
    return entries;
  }

  private static boolean checkSize(String text, ParseContext context) {
    long max = context.options.maxBytes();
    if (3L * text.length() > max && utf8Length(text) > max) {
      context.tooLarge();
    }
    return !context.isStopped();
  }

  private static Iterable<?> valuesOf(@Nullable Object value) {
    if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    return value instanceof Iterable<?> list ? list : Collections.singleton(value);
  }

  /**
   * {@link Properties#load} leaves a byte-order mark on the first key, read as UTF-8 or Latin-1.
   */
  private int start(String key) {
    if (style != KeyStyle.DOTTED) {
      return prefix.length();
    }
    return key.startsWith("\uFEFF") ? 1 : key.startsWith("\u00EF\u00BB\u00BF") ? 3 : 0;
  }

  /** Returns the name of the environment variable for a path. A run of capitals is one word. */
  String variable(Object[] path) {
    StringBuilder words = new StringBuilder();
    for (Object segment : path) {
      String name = Escapes.shortened(segment.toString());
      words.append(words.isEmpty() ? "" : "_");
      for (int i = 0; i < name.length(); i++) {
        char c = name.charAt(i);
        if (i > 0 && Character.isUpperCase(c) && Character.isLetterOrDigit(name.charAt(i - 1))) {
          boolean beforeSmall = i + 1 < name.length() && Character.isLowerCase(name.charAt(i + 1));
          words.append(beforeSmall || !Character.isUpperCase(name.charAt(i - 1)) ? "_" : "");
        }
        words.append(style.isSeparator(c) ? '_' : c);
      }
    }
    return Escapes.printable(prefix + LetterCase.upper(words.toString()));
  }

  private static long utf8Length(String text) {
    long length = text.length();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      length += c < 0x80 ? 0 : c < 0x800 || Character.isSurrogate(c) ? 1 : 2;
    }
    return length;
  }
}
