package dev.assay.processor.constraint;

import com.palantir.javapoet.TypeName;
import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.processor.catalogue.Phrases;
import dev.assay.processor.model.TypeModel;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The value that constraints are written on. */
record ConstraintTarget(TypeModel typeModel, TypeName declared) {
  private static final Set<Class<?>> WHOLE =
      Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);

  private static final Map<Class<?>, List<BigDecimal>> EXTREMES =
      Map.of(
          Byte.class, decimals(Byte.MIN_VALUE, Byte.MAX_VALUE),
          Short.class, decimals(Short.MIN_VALUE, Short.MAX_VALUE),
          Integer.class, decimals(Integer.MIN_VALUE, Integer.MAX_VALUE),
          Long.class, decimals(Long.MIN_VALUE, Long.MAX_VALUE),
          Float.class, decimals(-Float.MAX_VALUE, Float.MAX_VALUE),
          Double.class, decimals(-Double.MAX_VALUE, Double.MAX_VALUE));

  ValueKind kind() {
    return ValueKind.of(typeModel);
  }

  /** Returns the built-in type as its box, or else {@code Object}. */
  Class<?> type() {
    return typeModel instanceof TypeModel.ScalarType scalar ? scalar.type() : Object.class;
  }

  /** Returns the type as errors name it, without packages. */
  String name() {
    return Phrases.typeName(declared);
  }

  boolean isWhole() {
    return WHOLE.contains(type());
  }

  boolean isText() {
    return kind() == ValueKind.TEXT || kind() == ValueKind.CHAR;
  }

  /** Reads a value of a built-in type, as a text source would. */
  Result<?> read(String text) {
    return Parser.forType(type()).parse(Input.text(text));
  }

  /** Returns the least and the greatest value of a primitive number, or else nothing. */
  List<BigDecimal> extremes() {
    return EXTREMES.getOrDefault(type(), List.of());
  }

  private static List<BigDecimal> decimals(Number least, Number greatest) {
    return List.of(new BigDecimal(least.toString()), new BigDecimal(greatest.toString()));
  }
}
