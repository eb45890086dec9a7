package dev.assay.tests.cost;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Echo;
import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import java.io.ByteArrayInputStream;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes one tree of maps, lists, strings and numbers for each kind of input. */
enum Sources {
  JSON,
  COERCED_JSON,
  JSON_LINES,
  JSON_ARRAY,
  TREE,
  FORM,
  ENV,
  STRINGS;

  /** Returns the work of parsing the tree and showing its issues. */
  Runnable parsing(Parser<?> strict, Object tree) {
    Parser<?> parser =
        strict.with(
            Options.defaults()
                .withCoercion(this == COERCED_JSON)
                .withEcho(Echo.ALL)
                .withWarnings(warning -> show(Result.err(warning))));
    byte[] json = (this == JSON_ARRAY ? "[" + json(tree) + "]" : json(tree)).getBytes(UTF_8);
    Map<String, String> flat = new LinkedHashMap<>();
    flatten("", tree, flat);
    Input input =
        switch (this) {
          case JSON, COERCED_JSON, JSON_LINES, JSON_ARRAY -> Input.json(json);
          case TREE -> Input.of(tree);
          case FORM -> Input.form(form(flat));
          case ENV -> Input.env(flat, "");
          case STRINGS -> Input.strings(flat);
        };
    return switch (this) {
      case JSON_LINES ->
          () -> parser.parseLines(new ByteArrayInputStream(json)).forEach(Sources::show);
      case JSON_ARRAY ->
          () -> parser.parseArray(new ByteArrayInputStream(json)).forEach(Sources::show);
      default -> () -> show(parser.parse(input));
    };
  }

  private static void show(Result<?> result) {
    assertThat(result.issues().pretty() + result.issues().toProblemJson()).isNotEmpty();
  }

  private static String json(Object tree) {
    if (tree instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> json(entry.getKey()) + ":" + json(entry.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    }
    if (tree instanceof List<?> list) {
      return list.stream().map(Sources::json).collect(Collectors.joining(",", "[", "]"));
    }
    return tree instanceof String text
        ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
        : tree.toString();
  }

  private void flatten(String key, Object tree, Map<String, String> flat) {
    String prefix = key.isEmpty() ? "" : key + (this == ENV ? "_" : ".");
    if (tree instanceof Map<?, ?> map) {
      map.forEach((name, value) -> flatten(prefix + name, value, flat));
    } else if (tree instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        flatten(prefix + i, list.get(i), flat);
      }
    } else {
      flat.put(key, tree.toString());
    }
  }

  private static String form(Map<String, String> flat) {
    return flat.entrySet().stream()
        .map(
            e ->
                URLEncoder.encode(e.getKey(), UTF_8) + "=" + URLEncoder.encode(e.getValue(), UTF_8))
        .collect(Collectors.joining("&"));
  }
}
