package dev.assay.convert;

import dev.assay.spi.Scalar;
import org.jspecify.annotations.Nullable;

/** Finds the reader of a built-in type. */
public final class BuiltIns {
  private BuiltIns() {}

  /** Returns null if the type, given as its box where it is primitive, is not built in. */
  public static <T> @Nullable Scalar<T> find(Class<T> type) {
    if (TimeScalar.kindOf(type) >= 0) {
      return new TimeScalar<>(type, "");
    }
    return switch (type.getName()) {
      case "java.lang.String", "java.lang.Boolean", "java.lang.Object" -> new PlainScalar<>(type);
      case "java.lang.Byte",
          "java.lang.Short",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Float",
          "java.lang.Double",
          "java.lang.Number",
          "java.math.BigInteger",
          "java.math.BigDecimal" ->
          new NumberScalar<>(type, 0, null);
      default -> TextScalar.find(type);
    };
  }
}
