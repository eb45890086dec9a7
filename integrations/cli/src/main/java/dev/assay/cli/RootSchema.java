package dev.assay.cli;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Primitives;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks a parser's JSON Schema what it takes. Trying a value would run the record's own code. */
final class RootSchema {
  private static final String DEFINITIONS = "#/$defs/";

  private final Map<?, ?> definitions;
  private final Set<String> followed = new HashSet<>();

  private RootSchema(Map<?, ?> definitions) {
    this.definitions = definitions;
  }

  /** Returns whether a record, or any member of a union, is read from an array. */
  static boolean takesArrays(Parser<?> parser) {
    Map<?, ?> root = map(Primitives.any().parse(Input.json(parser.jsonSchema())).orElse(Map.of()));
    return new RootSchema(map(root.get("$defs"))).allowsArray(root);
  }

  private boolean allowsArray(Map<?, ?> schema) {
    if (schema.get("$ref") instanceof String reference && reference.startsWith(DEFINITIONS)) {
      String name =
          URLDecoder.decode(reference.substring(DEFINITIONS.length()), StandardCharsets.UTF_8);
      return followed.add(name) && allowsArray(map(definitions.get(name)));
    }
    return each(schema.get("type")).anyMatch("array"::equals)
        || Stream.of("anyOf", "oneOf", "allOf")
            .flatMap(keyword -> each(schema.get(keyword)))
            .anyMatch(part -> allowsArray(map(part)));
  }

  private static Stream<?> each(@Nullable Object value) {
    return value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
  }

  private static Map<?, ?> map(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : Map.of();
  }
}
