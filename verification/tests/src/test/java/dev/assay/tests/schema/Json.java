package dev.assay.tests.schema;

import static java.util.stream.Collectors.joining;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Primitives;
import java.util.List;
import java.util.Map;

/** JSON as maps and lists. */
final class Json {
  private Json() {}

  /** Reads JSON that is written with single quotes. */
  static Object read(String text) {
    return Primitives.any().parse(Input.json(text.replace('\'', '"'))).orElseThrow();
  }

  /** Returns what stands at a path in a parser's schema, or null. */
  static Object at(Parser<?> parser, String... path) {
    Object value = Primitives.any().parse(Input.json(parser.jsonSchema())).orElseThrow();
    for (String key : path) {
      value = ((Map<?, ?>) value).get(key);
    }
    return value;
  }

  static String write(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> write(entry.getKey()) + ":" + write(entry.getValue()))
          .collect(joining(",", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Json::write).collect(joining(",", "[", "]"));
    }
    if (value instanceof String text) {
      return text.chars()
          .mapToObj(c -> c < ' ' || c == '"' || c == '\\' ? "\\u%04x".formatted(c) : "" + (char) c)
          .collect(joining("", "\"", "\""));
    }
    return String.valueOf(value);
  }
}
