package dev.assay.springboot;

import dev.assay.Encoder;
import dev.assay.spi.Encoders;
import dev.assay.spi.Introspection;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Optional;
import org.springframework.core.ResolvableType;
import org.springframework.util.ConcurrentReferenceHashMap;

/** Tells which types Assay writes, and finds their encoders. */
final class Encodables {
  private static final Map<Type, Optional<Encoder<Object>>> ENCODERS =
      new ConcurrentReferenceHashMap<>();

  private Encodables() {}

  /** Returns the encoder of an encodable type, or of one of Assay's containers of such a type. */
  static Optional<Encoder<Object>> forType(ResolvableType type) {
    return Parseables.hasParser(type) && Introspection.isEncodable(innermost(type))
        ? ENCODERS.computeIfAbsent(Parseables.concrete(type), Encodables::find)
        : Optional.empty();
  }

  /** Returns the encoder of a value's declared type, or else of its class. */
  static Optional<Encoder<Object>> of(ResolvableType type, Class<?> valueClass) {
    return forType(type)
        .filter(unused -> type.toClass().isAssignableFrom(valueClass))
        .or(
            () ->
                Introspection.isEncodable(valueClass)
                    ? Optional.of(Encoders.byClass())
                    : Optional.empty());
  }

  /** Whether the type is encodable, or declares an encodable type at any depth. */
  static boolean containsEncodable(ResolvableType type) {
    return TypeGraph.parseablesIn(type).stream().anyMatch(Introspection::isEncodable);
  }

  private static Class<?> innermost(ResolvableType type) {
    if (type.isArray()) {
      return innermost(type.getComponentType());
    }
    ResolvableType[] arguments = type.getGenerics();
    return Parseables.isParseable(type.toClass())
        ? type.toClass()
        : innermost(arguments[arguments.length - 1]);
  }

  @SuppressWarnings("unchecked") // It is used only for values of the type.
  private static Optional<Encoder<Object>> find(Type type) {
    try {
      return Optional.of((Encoder<Object>) Encoder.forType(type));
    } catch (IllegalArgumentException someArgumentHasNone) {
      return Optional.empty();
    }
  }
}
