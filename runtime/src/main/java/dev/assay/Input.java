package dev.assay;

import dev.assay.source.InputAccess;
import dev.assay.source.JsonSource;
import dev.assay.source.Source;
import dev.assay.source.TreeSource;
import dev.assay.text.KeyStyle;
import dev.assay.text.TextSource;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Untrusted data and its format. Nothing is read until it is parsed, and arrays and maps are not
 * copied, so leave them unchanged until then. An input over a stream can be parsed once.
 */
public final class Input {
  static {
    InputAccess.install(
        new InputAccess() {
          @Override
          protected Input wrap(Source source) {
            return new Input(source);
          }

          @Override
          protected Source unwrap(Input input) {
            return input.source;
          }
        });
  }

  private final Source source;

  private Input(Source source) {
    this.source = source;
  }

  /** Returns a JSON document in UTF-8 or UTF-16, with or without a byte-order mark. */
  public static Input json(byte[] bytes) {
    return new Input(new JsonSource(bytes));
  }

  /** Returns a JSON document. */
  public static Input json(String text) {
    return new Input(new JsonSource(text));
  }

  /** Returns the JSON document that is the rest of a stream. The caller closes the stream. */
  public static Input json(InputStream stream) {
    return new Input(new JsonSource(stream));
  }

  /** Returns the JSON document in a file. */
  public static Input json(Path file) {
    return new Input(new JsonSource(file));
  }

  /** Returns a tree of maps, collections, arrays, records and boxed values. */
  public static Input of(@Nullable Object tree) {
    return new Input(new TreeSource(tree, null));
  }

  /** Returns one text value, such as a path variable. Null and blank text are absent. */
  public static Input text(@Nullable String text) {
    return new Input(new TextSource(Collections.singletonMap("", text), KeyStyle.DOTTED, ""));
  }

  /** Returns a query string or a URL-encoded form post. Null is an empty form. */
  public static Input form(@Nullable String encoded) {
    return new Input(new TextSource(encoded == null ? "" : encoded, KeyStyle.FORM, ""));
  }

  /** Returns a form that is already decoded. */
  public static Input form(Map<String, ? extends List<String>> fields) {
    return new Input(new TextSource(fields, KeyStyle.FORM, ""));
  }

  /** Returns a form as a servlet's {@code getParameterMap()} gives it. */
  public static Input parameters(Map<String, String[]> parameters) {
    return new Input(new TextSource(parameters, KeyStyle.FORM, ""));
  }

  /**
   * Returns the environment variables that begin with a prefix. With {@code APP_}, the variable
   * {@code APP_DB_MAX_POOL} is {@code db.maxPool}.
   */
  public static Input env(Map<String, String> variables, String prefix) {
    return new Input(new TextSource(variables, KeyStyle.ENV, prefix));
  }

  /** Returns text under dotted keys, which match ignoring case, {@code _}, {@code -} and spaces. */
  public static Input strings(Map<String, String> strings) {
    return new Input(new TextSource(strings, KeyStyle.DOTTED, ""));
  }

  /**
   * Returns properties with their defaults, read as {@link #strings} in the order of their keys.
   */
  public static Input properties(Properties properties) {
    return strings(TextSource.entriesOf(properties));
  }
}
