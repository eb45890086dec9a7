package dev.assay.processor.constraint;

import dev.assay.processor.model.TypeModel;
import dev.assay.scalar.ScalarType;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;

/** The kinds of value that constraints tell apart, with the words that errors use for them. */
enum ValueKind {
  TEXT("text"),
  CHAR("char"),
  NUMBER("numbers"),
  BOOLEAN("booleans"),
  ENUM("enums"),
  DATE_OR_TIME("dates and times"),
  DURATION("Duration"),
  SEQUENCE("collections and arrays"),
  MAP("maps"),
  BYTES("byte[]"),
  URI("URI"),
  UUID("UUID"),
  INET_ADDRESS("InetAddress"),
  IP_NETWORK("IpNetwork"),
  OTHER("other types");

  private final String words;

  ValueKind(String words) {
    this.words = words;
  }

  static ValueKind of(TypeModel typeModel) {
    return typeModel.accept(new OfType());
  }

  static String describe(List<ValueKind> kinds) {
    return kinds.stream().map(kind -> kind.words).collect(Collectors.joining(", "));
  }

  private static final class OfType implements TypeModel.Visitor<ValueKind> {
    @Override
    public ValueKind scalar(TypeModel.ScalarType type) {
      return switch (Objects.requireNonNull(ScalarType.of(type.type()))) {
        case STRING -> TEXT;
        case CHARACTER -> CHAR;
        case BOOLEAN -> BOOLEAN;
        case BYTE, SHORT, INTEGER, LONG, BIG_INTEGER, FLOAT, DOUBLE, BIG_DECIMAL, NUMBER -> NUMBER;
        case LOCAL_DATE,
            LOCAL_TIME,
            LOCAL_DATE_TIME,
            INSTANT,
            OFFSET_DATE_TIME,
            OFFSET_TIME,
            ZONED_DATE_TIME,
            YEAR,
            YEAR_MONTH,
            MONTH_DAY ->
            DATE_OR_TIME;
        case DURATION -> DURATION;
        case BYTES -> BYTES;
        case URI -> URI;
        case UUID -> UUID;
        case INET_ADDRESS -> INET_ADDRESS;
        case IP_NETWORK -> IP_NETWORK;
        case OBJECT,
            RAW_JSON,
            ZONE_ID,
            ZONE_OFFSET,
            CHARSET,
            PATTERN,
            LOCALE,
            CURRENCY,
            PATH,
            PERIOD ->
            OTHER;
      };
    }

    @Override
    public ValueKind enumeration(TypeModel.EnumType type) {
      return ENUM;
    }

    @Override
    public ValueKind sequence(TypeModel.SequenceType type) {
      return SEQUENCE;
    }

    @Override
    public ValueKind map(TypeModel.MapType type) {
      return MAP;
    }

    @Override
    public ValueKind optional(TypeModel.OptionalType type) {
      return OTHER;
    }

    @Override
    public ValueKind patch(TypeModel.PatchType type) {
      return OTHER;
    }

    @Override
    public ValueKind result(TypeModel.ResultType type) {
      return OTHER;
    }

    @Override
    public ValueKind jsonText(TypeModel.JsonTextType type) {
      return OTHER;
    }

    @Override
    public ValueKind parseable(TypeModel.ParseableType type) {
      return OTHER;
    }

    @Override
    public ValueKind variable(TypeModel.VariableType type) {
      return OTHER;
    }

    @Override
    public ValueKind transformed(TypeModel.TransformedType type) {
      return OTHER;
    }

    @Override
    public ValueKind opaque(TypeModel.OpaqueType type) {
      return OTHER;
    }
  }
}
