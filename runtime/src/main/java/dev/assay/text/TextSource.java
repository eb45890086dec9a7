package dev.assay.text;

import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;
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
    Object root = data;
    // Two bytes of a key can open a container that takes a hundred bytes of heap.
    context.limitValues(2 * FlatEntry.maxEntries(context.options));
    if (style != KeyStyle.DOTTED) {
      root = load(context);
    } else if (data instanceof Map<?, ?> map && isBare()) {
      FlatEntry bare =
          new FlatEntry("", Objects.toString(map.get(""), ""), FlatEntry.DONE, false, false);
      root = bare.text == null ? KeyNode.BLANK : bare.text;
      if (utf8Length(Objects.toString(map.get(""), "")) > context.options.maxBytes()) {
        context.tooLarge();
      }
    }
    return context.isStopped() ? null : new TextReader(context, this, root).asRoot();
  }

  /** Returns whether this is one bare value, such as a request parameter. */
  boolean isBare() {
    return style == KeyStyle.DOTTED
        && data instanceof Map<?, ?> map
        && map.size() == 1
        && map.containsKey("");
  }

  /** Returns all the entries; or none, after reporting a limit or bad syntax. */
  KeyNode load(ParseContext context) {
    KeyNode root = new KeyNode(0, null);
    if (data instanceof Map<?, ?> map) {
      addAll(map, root, context);
    } else if (utf8Length((String) data) > context.options.maxBytes()) {
      context.tooLarge();
    } else {
      FormDecoder.decode((String) data, root, context);
    }
    int max = Math.max(context.options.maxDepth(), style == KeyStyle.ENV ? LEAST_WORDS : 0);
    for (FlatEntry entry : root.entries) {
      if (!context.isStopped() && KeySyntax.depth(entry.key, entry.from, style) > max) {
        context.tooDeep();
      }
    }
    root = context.isStopped() ? new KeyNode(0, null) : root;
    root.hasKeys = true;
    return root;
  }

  private void addAll(Map<?, ?> map, KeyNode root, ParseContext context) {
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
          if (!FlatEntry.hasRoom(root.entries, context)) {
            return;
          }
          root.add(new FlatEntry(key, text, start(key), false, false));
        }
      }
    }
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

  private static long utf8Length(String text) {
    long length = text.length();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      length += c < 0x80 ? 0 : c < 0x800 || Character.isSurrogate(c) ? 1 : 2;
    }
    return length;
  }
}
