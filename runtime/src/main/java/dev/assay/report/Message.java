package dev.assay.report;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An issue's code, parameters and template. The text is rendered only when it is asked for. */
public final class Message implements Serializable {
  static final String ACTUAL = "actual";

  private static final long serialVersionUID = 1;
  private static final Object[] NO_PARAMS = {};

  private enum Origin {
    /** The text is a key of the built-in messages. */
    BUILT_IN,
    /** The text was written in a declaration. */
    TEMPLATE,
    /** The text was made at run time, so it may hold input. */
    LITERAL
  }

  private final String code;
  private final Origin origin;
  private final String text;

  /** Names and values in turn. */
  @SuppressWarnings("serial") // Those of built-in issues are serializable.
  private final Object[] params;

  /** The key of advice that follows a built-in message, or null. */
  private final @Nullable String hint;

  private Message(String code, Origin origin, String text, Object[] params, @Nullable String hint) {
    this.hint = hint;
    this.code = Objects.requireNonNull(code);
    this.origin = origin;
    this.text = Objects.requireNonNull(text);
    this.params = params;
  }

  public static Message builtIn(String code, String key, Object... params) {
    return new Message(code, Origin.BUILT_IN, key, params, null);
  }

  public static Message literal(String code, String message) {
    return new Message(code, Origin.LITERAL, message, NO_PARAMS, null);
  }

  public String code() {
    return code;
  }

  /** Returns this message with the user's template, unless it has a message of its own already. */
  public Message orTemplate(String template) {
    return origin == Origin.BUILT_IN
        ? new Message(code, Origin.TEMPLATE, template, params, null)
        : this;
  }

  public Message withParam(String name, Object value) {
    int at = indexOf(name);
    Object[] more = Arrays.copyOf(params, Math.max(params.length, at + 2));
    more[at] = name;
    more[at + 1] = value;
    return new Message(code, origin, text, more, hint);
  }

  public Message withHint(String key) {
    return new Message(code, origin, text, params, key);
  }

  public Message withActual(Object value) {
    return withParam(ACTUAL, value);
  }

  /** Returns this message with its {@code actual} masked. */
  public Message concealed() {
    return param(ACTUAL) == null ? this : withActual(Escapes.WITHHELD);
  }

  public Map<String, Object> params() {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < params.length; i += 2) {
      map.put((String) params[i], params[i + 1]);
    }
    return Collections.unmodifiableMap(map);
  }

  @Nullable Object param(String name) {
    int at = indexOf(name);
    return at < params.length ? params[at + 1] : null;
  }

  private int indexOf(String name) {
    int at = 0;
    while (at < params.length && !name.equals(params[at])) {
      at += 2;
    }
    return at;
  }

  public String render(Locale locale) {
    Catalog catalog = Catalog.of(locale);
    if (origin == Origin.BUILT_IN) {
      boolean bound = code.equals("too_small") || code.equals("too_big");
      boolean got = bound && param(ACTUAL) instanceof Number;
      Template template = got ? catalog.builtInWithActual(text) : catalog.builtIn(text);
      String message = template.fill(this, catalog);
      return hint == null
          ? message
          : message
              + catalog.builtIn("hint.separator").fill(this, catalog)
              + catalog.builtIn(hint).fill(this, catalog);
    }
    return (origin == Origin.TEMPLATE ? Template.declared(text) : Template.literal(text))
        .fill(this, catalog);
  }
}
