package dev.assay.schema;

import static dev.assay.schema.Keywords.list;
import static dev.assay.schema.Keywords.map;

import dev.assay.report.JsonText;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows a descriptor's JSON Schema as a table for each definition, so that the two agree. */
public final class Markdown {
  /** The keywords that are left out of the column of rules. */
  private static final String NO_RULES =
      " $schema $defs $ref type title description default examples discriminator prefixItems contentMediaType ";

  private final StringBuilder out = new StringBuilder();
  private final String rootName;

  private Markdown(String rootName) {
    this.rootName = rootName;
  }

  /** Returns the tables of a whole schema. */
  public static String of(Map<String, Object> schema) {
    Markdown page = new Markdown(schema.getOrDefault("title", "Input").toString());
    page.section("# ", page.rootName, schema);
    for (Map.Entry<String, Object> definition : map(schema.get("$defs")).entrySet()) {
      page.section("\n## ", definition.getKey(), map(definition.getValue()));
    }
    return page.out.toString();
  }

  private void section(String heading, String name, Map<String, Object> original) {
    Map<String, Object> schema = map(original);
    out.append(heading).append(text(name)).append("\n\n");
    if (schema.remove("description") instanceof String description) {
      out.append(text(description)).append("\n\n");
    }
    out.append("| Field | Type | Required | Default | Rules | Description |\n");
    out.append("|---|---|---|---|---|---|\n");
    List<Object> positions = list(schema.get("prefixItems"));
    for (int i = 0; i < positions.size(); i++) {
      row(
          code("[" + i + "]"),
          positions.get(i),
          schema.get("minItems") instanceof Number least && i >= least.intValue() ? "no" : "yes");
    }
    if (schema.containsKey("properties")) {
      properties(schema);
    } else if (positions.isEmpty()) {
      row("(the value)", schema, "yes");
    }
    if (map(schema.get("discriminator")).get("propertyName") instanceof String key) {
      out.append("\nThe field ").append(code(key)).append(" says which it is.\n");
    }
  }

  private void properties(Map<String, Object> schema) {
    List<Object> choices = new ArrayList<>();
    StringBuilder remarks = new StringBuilder();
    for (Object rule : list(schema.get("allOf"))) {
      List<Object> keys = new ArrayList<>();
      addRequired(rule, keys);
      boolean forbids = map(rule).containsKey("not");
      choices.addAll(forbids ? List.of() : keys);
      remarks.append(forbids ? "\nNot together: " : "\nExactly one of: ");
      remarks.append(codes(keys)).append(".\n");
    }
    for (Map.Entry<String, Object> property : map(schema.get("properties")).entrySet()) {
      String key = property.getKey();
      boolean required = list(schema.get("required")).contains(key);
      row(
          code(key),
          property.getValue(),
          required ? "yes" : choices.contains(key) ? "see below" : "no");
    }
    Object others = schema.get("additionalProperties");
    if (others instanceof Map) {
      row("(any other)", others, "no");
    }
    out.append(remarks).append(others instanceof Boolean ? "\nOther fields are refused.\n" : "");
  }

  /** Adds each key that a rule over keys names. */
  private static void addRequired(Object rule, List<Object> keys) {
    keys.addAll(list(map(rule).get("required")));
    for (String keyword : List.of("oneOf", "anyOf", "not")) {
      for (Object branch : list(map(rule).get(keyword))) {
        addRequired(branch, keys);
      }
    }
  }

  private void row(String field, Object value, String required) {
    Map<String, Object> schema = map(value);
    String description = text(schema.getOrDefault("description", "").toString());
    if (schema.containsKey("examples")) {
      description += (description.isEmpty() ? "" : "<br>") + "For example: ";
      description += codes(list(schema.get("examples")));
    }
    String byDefault = schema.containsKey("default") ? code(schema.get("default")) : "";
    out.append("| ")
        .append(
            String.join(
                " | ", field, type(schema), required, byDefault, rules(schema), description))
        .append(" |\n");
  }

  private String type(@Nullable Object value) {
    Map<String, Object> schema = map(value);
    if (schema.get("$ref") instanceof String reference) {
      String name = reference.substring(reference.lastIndexOf('/') + 1);
      return text(name.equals("#") ? rootName : URLDecoder.decode(name, StandardCharsets.UTF_8));
    }
    List<String> types = new ArrayList<>();
    for (Object type : list(schema.get("type"))) {
      Object content = schema.get(type.equals("array") ? "items" : "additionalProperties");
      boolean holds = content instanceof Map && (type.equals("array") || type.equals("object"));
      types.add(text(type.toString()) + (holds ? " of (" + type(content) + ")" : ""));
    }
    if (types.isEmpty()) {
      for (Object member : list(schema.getOrDefault("oneOf", list(schema.get("anyOf"))))) {
        types.add(type(member));
      }
    }
    return !types.isEmpty()
        ? String.join(" or ", types)
        : schema.containsKey("enum") ? "string" : "any";
  }

  private String rules(Object schema) {
    List<String> rules = new ArrayList<>();
    for (Map.Entry<String, Object> entry : map(schema).entrySet()) {
      String keyword = entry.getKey();
      Object value = entry.getValue();
      String rule =
          switch (keyword) {
            case "allOf", "anyOf", "oneOf" -> {
              List<String> branches = new ArrayList<>();
              for (Object branch : list(value)) {
                branches.add(rules(branch));
              }
              String conjunction = keyword.equals("allOf") ? "" : "or ";
              String lead = branches.indexOf("") == 0 ? conjunction : "";
              branches.removeAll(List.of(""));
              yield branches.isEmpty() ? "" : lead + String.join("; " + conjunction, branches);
            }
            case "items", "additionalProperties" -> within("each", value);
            case "contentSchema" ->
                "JSON of "
                    + type(value)
                    + (rules(value).isEmpty() ? "" : " (" + rules(value) + ")");
            case "propertyNames" -> within("keys", value);
            case "enum" -> "one of " + codes(list(value));
            case "const" -> "always " + code(value);
            case "writeOnly" -> "secret";
            default ->
                NO_RULES.contains(" " + keyword + " ") || isLimitOfType(value)
                    ? ""
                    : text(keyword) + " " + code(value);
          };
      if (!rule.isEmpty()) {
        rules.add(rule);
      }
    }
    return String.join("; ", rules);
  }

  /** The limits of {@code int} and {@code long} would bury the rules that were written. */
  private static boolean isLimitOfType(Object value) {
    long bound = value instanceof Long number ? Math.max(number, ~number) : 0;
    return bound == Integer.MAX_VALUE || bound == Long.MAX_VALUE;
  }

  private String within(String what, Object schema) {
    String rules = rules(schema);
    return rules.isEmpty() ? "" : what + " (" + rules + ")";
  }

  private static String codes(List<Object> values) {
    List<String> codes = new ArrayList<>();
    for (Object value : values) {
      codes.add(code(value));
    }
    return String.join(", ", codes);
  }

  /** Nothing can be escaped in a code span, so what would break one is shown as plain text. */
  private static String code(@Nullable Object value) {
    String code =
        value instanceof String text && !text.isEmpty() && text.equals(text.strip())
            ? text
            : JsonText.compact(value);
    for (int i = 0; i < code.length(); i++) {
      if (code.charAt(i) < ' ' || "`|<".indexOf(code.charAt(i)) >= 0) {
        return text(code);
      }
    }
    return "`" + code + "`";
  }

  /** Escapes what Markdown or HTML would take for markup. */
  private static String text(String original) {
    String text = original.strip().replace("\r\n", "\n");
    StringBuilder escaped = new StringBuilder();
    boolean opensList = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean inWord =
          i > 0
              && i + 1 < text.length()
              && Character.isLetterOrDigit(text.charAt(i - 1))
              && Character.isLetterOrDigit(text.charAt(i + 1));
      if ("\\`*[]|~#$".indexOf(c) >= 0
          || (c == '_' && !inWord)
          || (opensList && "-+.)".indexOf(c) >= 0)) {
        escaped.append('\\');
      }
      opensList &= Character.isDigit(c);
      escaped.append(
          switch (c) {
            case '\n', '\r' -> "<br>";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '&' -> "&amp;";
            default -> c < ' ' ? ' ' : c;
          });
    }
    return escaped.toString();
  }
}
