package dev.assay.processor.constraint;

import dev.assay.IpNetwork;
import dev.assay.processor.model.TypeModel;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** The kinds of value that constraints tell apart. */
enum ValueKind {
  TEXT("text"),
  CHAR("char"),
  NUMBER("numbers"),
  BOOLEAN("booleans"),
  ENUM("enums"),
  MOMENT("dates and times"),
  DURATION("Duration"),
  SEQUENCE("collections and arrays"),
  MAP("maps"),
  BYTES("byte[]"),
  LINK("URI"),
  ID("UUID"),
  ADDRESS("InetAddress"),
  NETWORK("IpNetwork"),
  OTHER("other types");

  private static final Map<Class<?>, ValueKind> SCALARS =
      Map.of(
          String.class, TEXT,
          Character.class, CHAR,
          Boolean.class, BOOLEAN,
          Duration.class, DURATION,
          byte[].class, BYTES,
          URI.class, LINK,
          UUID.class, ID,
          InetAddress.class, ADDRESS,
          IpNetwork.class, NETWORK);

  private final String words;

  ValueKind(String words) {
    this.words = words;
  }

  static ValueKind of(TypeModel typeModel) {
    if (typeModel instanceof TypeModel.ScalarType scalar) {
      if (Number.class.isAssignableFrom(scalar.type())) {
        return NUMBER;
      }
      return TemporalAccessor.class.isAssignableFrom(scalar.type())
          ? MOMENT
          : SCALARS.getOrDefault(scalar.type(), OTHER);
    }
    if (typeModel instanceof TypeModel.EnumType) {
      return ENUM;
    }
    if (typeModel instanceof TypeModel.SequenceType) {
      return SEQUENCE;
    }
    return typeModel instanceof TypeModel.MapType ? MAP : OTHER;
  }

  static String describe(List<ValueKind> kinds) {
    return kinds.stream().map(kind -> kind.words).collect(Collectors.joining(", "));
  }
}
