package dev.assay.write;

import dev.assay.scalar.Blanks;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A tree as the keys and texts of a form, or of flat strings. Null is blank text. */
final class FlatEntries {
  private final boolean form;

  /**
   * Whether to write every item with an index, and every key that contains a dot or a bracket in
   * brackets. This is rarely needed.
   */
  private final boolean explicit;

  private final List<Map.Entry<String, String>> entries = new ArrayList<>();

  FlatEntries(@Nullable Object tree, boolean form, boolean explicit) {
    this.form = form;
    this.explicit = explicit;
    add("", tree);
  }

  /** Returns the text of a string, a number or a boolean, and null for anything else. */
  static @Nullable String text(@Nullable Object value) {
    if (value instanceof BigDecimal decimal) {
      return Digits.text(decimal);
    }
    return value == null || value instanceof Map || value instanceof List ? null : value.toString();
  }

  private void add(String key, @Nullable Object value) {
    if (!form && !key.isEmpty() && (List.of().equals(value) || Map.of().equals(value))) {
      entries.add(Map.entry(key, value instanceof List ? "[]" : "{}"));
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((name, entry) -> add(below(key, (String) name, entry), entry));
    } else if (value instanceof List<?> items) {
      addItems(key, items);
    } else {
      entries.add(Map.entry(key, Objects.requireNonNullElse(text(value), "")));
    }
  }

  private String below(String key, String name, @Nullable Object value) {
    boolean odd = name.contains(".") || name.contains("[");
    if (odd && (explicit || value instanceof Map || value instanceof List)) {
      return key + "[" + name + "]";
    }
    return key.isEmpty() ? name : key + "." + name;
  }

  private void addItems(String key, List<?> items) {
    List<String> texts = new ArrayList<>();
    for (Object item : items) {
      String text = text(item);
      if (text != null && (form || (!text.contains(",") && Blanks.trim(text).equals(text)))) {
        texts.add(text);
      }
    }
    if (explicit || key.isEmpty() || texts.size() < items.size()) {
      for (int i = 0; i < items.size(); i++) {
        add(form ? key + "[" + i + "]" : below(key, Integer.toString(i), null), items.get(i));
      }
    } else if (form) {
      texts.forEach(text -> add(key, text));
    } else if (!texts.isEmpty()) {
      add(key, String.join(",", texts));
    }
  }

  String toForm() {
    StringJoiner pairs = new StringJoiner("&");
    for (Map.Entry<String, String> entry : entries) {
      pairs.add(
          URLEncoder.encode(entry.getKey(), StandardCharsets.UTF_8)
              + "="
              + URLEncoder.encode(entry.getValue(), StandardCharsets.UTF_8));
    }
    return pairs.toString();
  }

  Map<String, String> toStrings() {
    Map<String, String> strings = new LinkedHashMap<>();
    entries.forEach(entry -> strings.put(entry.getKey(), entry.getValue()));
    return strings;
  }
}
