package dev.assay.processor.schema;

import com.palantir.javapoet.CodeBlock;
import dev.assay.report.JsonText;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes a default or an example, which is held as a JSON value, as a Java expression. */
final class JsonLiterals {
  /** A longer list is written as text, because a method can hold only so much code. */
  private static final int LONGEST_LIST = 10;

  private JsonLiterals() {}

  static CodeBlock of(Object value, GeneratedParts parts) {
    if (value instanceof String || value instanceof Boolean) {
      return parts.literal(value);
    }
    if (value instanceof Number) {
      String digits = value.toString();
      return digits.matches("-?[0-9]{1,9}")
          ? CodeBlock.of("$L", digits)
          : CodeBlock.of("new $T($S)", BigDecimal.class, digits);
    }
    if (value instanceof Map<?, ?> map && map.isEmpty()) {
      return CodeBlock.of("$T.of()", Map.class);
    }
    if (value instanceof List<?> items && isShort(items)) {
      return CodeBlock.of(
          "$T.of($L)",
          List.class,
          items.stream().map(item -> of(item, parts)).collect(CodeBlock.joining(",$W")));
    }
    // Map.of keeps no order, and neither it nor List.of holds null.
    return CodeBlock.of("jsonValue($L)", parts.literal(JsonText.compact(value)));
  }

  private static boolean isShort(List<?> items) {
    return items.size() <= LONGEST_LIST
        && items.stream().noneMatch(item -> Objects.isNull(item) || item instanceof List);
  }
}
