package dev.assay.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JSON Schema of each built-in type, with the additions of {@code spi.Schema}. */
public final class ScalarSchemas {
  private static final String DATE = "^[0-9]{4}-[0-9]{2}-[0-9]{2}[Tt ]";
  private static final String TIME = "[0-9]{2}:[0-9]{2}(:[0-9]{2}(\\.[0-9]+)?)?";
  private static final String OFFSET = "([Zz]|[+-][0-9]{2}:[0-9]{2})";

  private ScalarSchemas() {}

  /** Returns the keywords for a type, given as its box where it is primitive. */
  public static Map<String, Object> of(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "Byte" -> integer(8);
      case "Short" -> integer(16);
      case "Integer" -> integer(32);
      case "Long" -> integer(64);
      case "BigInteger" -> typed("integer", "string");
      case "Float", "Double", "BigDecimal", "Number" -> typed("number", "string");
      case "Boolean" -> typed("boolean", "string", "integer");
      case "String" -> typed("string", "number", "boolean");
      case "Object" -> typed(List.of("object", "array", "string", "number", "boolean"));
      case "IpNetwork" -> typed("string", "string", "object");
      case "Character" -> {
        Map<String, Object> schema = typed("string", "string", "integer");
        schema.put("minLength", 1);
        schema.put("maxLength", 1);
        yield schema;
      }
      case "byte[]" -> text("contentEncoding", "base64");
      case "UUID" -> text("format", "uuid");
      case "LocalDate" -> text("format", "date");
      // Seconds may be left out, but generators of code know a moment only by this format.
      case "Instant", "OffsetDateTime" -> text("format", "date-time");
      case "LocalTime" -> text("pattern", "^" + TIME + "$");
      case "OffsetTime" -> text("pattern", "^" + TIME + OFFSET + "$");
      case "LocalDateTime" -> text("pattern", DATE + TIME + "$");
      default -> typed("string", "string");
    };
  }

  /** Returns the keywords for an enum that is read from these names. */
  public static Map<String, Object> ofNames(List<String> names) {
    Map<String, Object> schema = typed("string", "string", "number", "boolean");
    schema.put("enum", names);
    return schema;
  }

  private static Map<String, Object> integer(int bits) {
    Map<String, Object> schema = typed("integer", "string");
    schema.put("minimum", -1L << (bits - 1));
    schema.put("maximum", ~(-1L << (bits - 1)));
    return schema;
  }

  private static Map<String, Object> text(String keyword, String value) {
    Map<String, Object> schema = typed("string", "string");
    schema.put(keyword, value);
    return schema;
  }

  private static Map<String, Object> typed(Object type, String... coerced) {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("type", type);
    schema.put("$coerced", List.of(coerced));
    return schema;
  }
}
