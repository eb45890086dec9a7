package dev.assay.schema;

import dev.assay.IpNetwork;
import dev.assay.scalar.ScalarType;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** The JSON Schema of a built-in type or an enum, narrowed by its constraints. */
final class ScalarKeywords {
  private static final String DATE = "^[0-9]{4}-[0-9]{2}-[0-9]{2}[Tt ]";
  private static final String TIME = "[0-9]{2}:[0-9]{2}(:[0-9]{2}(\\.[0-9]+)?)?";
  private static final String OFFSET = "([Zz]|[+-][0-9]{2}:[0-9]{2})";

  private ScalarKeywords() {}

  static Map<String, Object> of(Descriptor value) {
    ConstraintKeywords constraints = new ConstraintKeywords(value);
    Map<String, Object> schema =
        value.kind() == Descriptor.Kind.ENUM
            ? ofEnum(value)
            : constraints.isCounted ? Keywords.typed("number") : ofType(value.type());
    Descriptor content = value.jsonContent();
    if (content != null) {
      schema.put("contentMediaType", "application/json");
      schema.put("contentSchema", content);
    }
    if (constraints.hasOwnNotation) {
      // The value is read in a pattern of the user's, or is rounded into its type's range.
      schema.keySet().removeAll(List.of("format", "pattern", "minimum", "maximum"));
      schema.replace("type", "integer", "number");
    }
    if (constraints.keywords.containsKey("const") || constraints.keywords.containsKey("enum")) {
      schema.keySet().removeAll(List.of("enum", "examples", "minimum", "maximum"));
    }
    Object minimum = schema.remove("minimum");
    Object maximum = schema.remove("maximum");
    schema.putAll(constraints.keywords);
    if (minimum instanceof Long least && maximum instanceof Long greatest) {
      addLimit(schema, "minimum", "exclusiveMinimum", least, 1);
      addLimit(schema, "maximum", "exclusiveMaximum", greatest, -1);
    }
    return constraints.takesUnits ? Keywords.admitting(schema, List.of("string")) : schema;
  }

  /** Returns the JSON types of which coercion takes more values than the schema allows. */
  static List<Object> coercedTypes(Descriptor value) {
    if (value.kind() != Descriptor.Kind.SCALAR) {
      return value.kind() == Descriptor.Kind.ENUM
          ? List.of("string", "number", "boolean")
          : List.of();
    }
    Class<?> type = value.type();
    ConstraintKeywords constraints = new ConstraintKeywords(value);
    if (type == IpNetwork.class || constraints.isNetworkText) {
      return List.of("string", "object");
    } else if (type == Boolean.class || type == Character.class) {
      return List.of("string", "integer");
    } else if (type == String.class) {
      return constraints.isRespelled
          ? List.of("string", "number", "boolean")
          : List.of("number", "boolean");
    }
    return type == Object.class ? List.of() : List.of("string");
  }

  private static Map<String, Object> ofType(Class<?> type) {
    ScalarType builtIn = Objects.requireNonNull(ScalarType.of(type), type.getName());
    return switch (builtIn) {
      case BYTE -> integer(8);
      case SHORT -> integer(16);
      case INTEGER -> integer(32);
      case LONG -> integer(64);
      case BIG_INTEGER -> Keywords.typed("integer");
      case FLOAT, DOUBLE, BIG_DECIMAL, NUMBER -> Keywords.typed("number");
      case BOOLEAN -> Keywords.typed("boolean");
      case OBJECT, RAW_JSON ->
          Keywords.typed(List.of("object", "array", "string", "number", "boolean"));
      case CHARACTER -> {
        Map<String, Object> schema = text("minLength", 1L);
        schema.put("maxLength", 1L);
        yield schema;
      }
      case BYTES -> text("contentEncoding", "base64");
      case UUID -> text("format", "uuid");
      case LOCAL_DATE -> text("format", "date");
      // Seconds may be left out, but generators of code know a moment only by this format.
      case INSTANT, OFFSET_DATE_TIME -> text("format", "date-time");
      case LOCAL_TIME -> text("pattern", "^" + TIME + "$");
      case OFFSET_TIME -> text("pattern", "^" + TIME + OFFSET + "$");
      case LOCAL_DATE_TIME -> text("pattern", DATE + TIME + "$");
      case STRING,
          URI,
          INET_ADDRESS,
          IP_NETWORK,
          ZONE_ID,
          ZONE_OFFSET,
          PATTERN,
          CHARSET,
          LOCALE,
          CURRENCY,
          PATH,
          ZONED_DATE_TIME,
          YEAR,
          YEAR_MONTH,
          MONTH_DAY,
          DURATION,
          PERIOD ->
          Keywords.typed("string");
    };
  }

  private static Map<String, Object> ofEnum(Descriptor enumeration) {
    List<Object> names = new ArrayList<>();
    boolean open = false;
    for (Member constant : enumeration.members()) {
      names.addAll(Tags.values(enumeration, constant));
      open |= constant.role() == Member.Role.FALLBACK && !enumeration.isOutput();
    }
    Map<String, Object> schema = Keywords.typed(Tags.jsonType(enumeration));
    schema.put(open ? "examples" : "enum", open ? Tags.known(enumeration) : names);
    return schema;
  }

  private static Map<String, Object> integer(int bits) {
    Map<String, Object> schema = Keywords.typed("integer");
    schema.put("minimum", -1L << (bits - 1));
    schema.put("maximum", ~(-1L << (bits - 1)));
    return schema;
  }

  private static Map<String, Object> text(String keyword, Object value) {
    Map<String, Object> schema = Keywords.typed("string");
    schema.put(keyword, value);
    return schema;
  }

  /** Adds a type's own limit, unless a bound lies at it or further {@code inward}. */
  private static void addLimit(
      Map<String, Object> schema, String keyword, String exclusive, long limit, int inward) {
    for (String bound : List.of(keyword, exclusive)) {
      if (schema.get(bound) instanceof Number written
          && new BigDecimal(written.toString()).compareTo(BigDecimal.valueOf(limit)) * inward
              >= 0) {
        return;
      }
    }
    schema.put(keyword, limit);
  }
}
