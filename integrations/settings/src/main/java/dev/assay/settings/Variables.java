package dev.assay.settings;

import dev.assay.Issue;
import dev.assay.Options;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The variables of all layers, and the expansion of {@code ${NAME}} and {@code ${NAME:-default}}.
 */
final class Variables {
  /** How {@link DotenvParser} passes on an escaped dollar sign. No text file has this character. */
  static final String ESCAPED_DOLLAR = "\0";

  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([A-Za-z_][\\w.]*+)(}|:-)");

  private static final class Definition {
    final String name;
    final String text;
    final String origin;

    /** What a variable's own name means in its text, as in {@code PATH=${PATH}:bin}. */
    final @Nullable Definition previous;

    /** Its own name, and those of the variables that it was expanded from. */
    final Set<String> used = new HashSet<>();

    @Nullable Layer layer;
    int order;
    @Nullable String expanded;
    boolean expanding;

    Definition(String name, String text, String origin, @Nullable Definition previous) {
      this.name = name;
      this.text = text;
      this.origin = origin;
      this.previous = previous;
      used.addAll(name.isEmpty() ? Set.of() : Set.of(name));
    }
  }

  private static final class Failure extends Exception {
    private static final long serialVersionUID = 1;
    final Issue issue;

    Failure(Issue issue) {
      super(null, null, false, false);
      this.issue = issue;
    }
  }

  private final Options options;
  private final Map<String, Definition> latest = new HashMap<>();
  private final IdentityHashMap<Layer, Map<String, Definition>> byLayer = new IdentityHashMap<>();

  /**
   * All expansions share one limit, since a few lines that double each other stand for gigabytes.
   */
  private long charactersLeft;

  private int count;

  Variables(Options options) {
    this.options = options;
    charactersLeft = options.maxBytes();
  }

  void defineEnvironment(Map<String, String> environment) {
    environment.forEach((name, text) -> add(name, Objects.toString(text, ""), true, name));
  }

  void define(Layer layer, String name, String text, boolean literal, String origin) {
    Definition definition = add(name, text, literal, origin);
    definition.layer = layer;
    definition.order = count++;
    byLayer.computeIfAbsent(layer, key -> new LinkedHashMap<>()).put(name, definition);
  }

  private Definition add(String name, String text, boolean literal, String origin) {
    Definition definition = new Definition(name, text, origin, latest.get(name));
    definition.expanded = literal ? text : null;
    latest.put(name, definition);
    return definition;
  }

  /**
   * Returns the expanded value of each variable of a layer; of its last line, if it has several.
   */
  Map<String, Value> definedBy(Layer layer) {
    Map<String, Value> values = new LinkedHashMap<>();
    byLayer
        .getOrDefault(layer, Map.of())
        .forEach((name, found) -> values.put(name, toValue(found)));
    return values;
  }

  /** Returns the text with its references replaced, or the issue that prevents that. */
  Value expand(String text, String origin) {
    return toValue(new Definition("", text, origin, null));
  }

  private Value toValue(Definition definition) {
    // A bad value may be a variable's fault, so the origin names the first that is set.
    Matcher reference = REFERENCE.matcher(definition.text);
    boolean found = !definition.text.equals(definition.expanded) && reference.find();
    Definition source = found ? find(reference.group(1), definition) : null;
    String origin = definition.origin + (source == null ? "" : ", from " + source.origin);
    try {
      return new Value.Text(valueOf(definition, 0), origin, false, definition.used);
    } catch (Failure failure) {
      return new Value.Invalid(failure.issue, definition.origin);
    }
  }

  private @Nullable Definition find(String name, Definition owner) {
    if (name.equals(owner.name)) {
      return owner.previous;
    }
    // As in a shell, a line above wins over a later line of the same file.
    Definition last = latest.get(name);
    for (Definition found = last;
        found != null && owner.layer != null && owner.layer.equals(found.layer);
        found = found.previous) {
      if (found.order < owner.order) {
        return found;
      }
    }
    return last;
  }

  private String valueOf(Definition definition, int depth) throws Failure {
    if (definition.expanded == null) {
      if (definition.expanding) {
        throw cycle(definition.name);
      }
      definition.expanding = true;
      try {
        String text = substitute(definition.text, definition, depth);
        definition.expanded = definition.layer == null ? text : text.replace(ESCAPED_DOLLAR, "$");
      } finally {
        definition.expanding = false;
      }
    }
    return definition.expanded;
  }

  private String substitute(String text, Definition owner, int depth) throws Failure {
    if (depth > options.maxDepth()) {
      throw new Failure(Issue.of(Issue.LIMIT, "refers to variables that are nested too deeply"));
    }
    StringBuilder result = new StringBuilder();
    int from = 0;
    for (int at = text.indexOf("${"); at >= 0; at = text.indexOf("${", from)) {
      result.append(text, from, at);
      if (at > from && text.charAt(at - 1) == '$') {
        result.append('{');
        from = at + 2;
        continue;
      }
      Matcher reference = REFERENCE.matcher(text).region(at, text.length());
      int end = closingBrace(text, at + 2);
      if (end < 0 || !reference.lookingAt()) {
        throw new Failure(
            Issue.of(Issue.INVALID_FORMAT, "has a malformed reference; write {forms}")
                .withParam("forms", "${NAME}, ${NAME:-default}, or $${ for the text ${"));
      }
      String fallback =
          reference.group(2).equals("}") ? null : text.substring(reference.end(), end);
      result.append(lookUp(reference.group(1), fallback, owner, depth + 1));
      from = end + 1;
    }
    return result.append(text, from, text.length()).toString();
  }

  private String lookUp(String name, @Nullable String fallback, Definition owner, int depth)
      throws Failure {
    Definition definition = find(name, owner);
    if (definition == null && fallback == null) {
      throw name.equals(owner.name)
          ? cycle(name)
          : new Failure(
              Issue.of(Issue.REQUIRED, "refers to the variable {variable}, which is not set")
                  .withParam("variable", name));
    }
    String value = definition == null ? "" : valueOf(definition, depth);
    owner.used.addAll(definition == null ? Set.of() : definition.used);
    value = value.isEmpty() && fallback != null ? substitute(fallback, owner, depth) : value;
    charactersLeft -= value.length();
    if (charactersLeft < 0) {
      throw new Failure(
          Issue.of(Issue.LIMIT, "expands past the limit of {max} characters")
              .withParam("max", options.maxBytes()));
    }
    return value;
  }

  private static int closingBrace(String text, int from) {
    int open = 1;
    for (int at = from; at < text.length(); at++) {
      open += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      if (open == 0) {
        return at;
      }
    }
    return -1;
  }

  private static Failure cycle(String name) {
    return new Failure(
        Issue.of(
                Issue.INVALID_FORMAT,
                "has a cycle of references: the variable {variable} needs its own value")
            .withParam("variable", name));
  }
}
