package dev.assay.write;

import dev.assay.Encoder;
import dev.assay.Parser;
import dev.assay.RawJson;
import dev.assay.parser.Registry;
import dev.assay.scalar.ScalarType;
import dev.assay.spi.BaseEncoder;
import dev.assay.spi.Output;
import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the encoder of a type at run time. */
public final class EncoderLookup extends ClassValue<BaseEncoder<?>> {
  /** The encoders of enums that have no generated one. */
  private static final EncoderLookup ENUMS = new EncoderLookup();

  private EncoderLookup() {}

  @Override
  protected BaseEncoder<?> computeValue(Class<?> type) {
    return new EnumEncoder(type);
  }

  /**
   * Returns the generated encoder of a type, or null. A generic type's encoder writes the values of
   * its type arguments by their run-time class.
   */
  private static @Nullable BaseEncoder<?> find(Class<?> type) {
    return (BaseEncoder<?>) Registry.ENCODERS.find(type);
  }

  public static BaseEncoder<?> of(Type type) {
    if (type instanceof Class<?> plain) {
      return ofClass(plain);
    }
    if (type instanceof WildcardType wildcard && wildcard.getLowerBounds().length == 0) {
      return of(wildcard.getUpperBounds()[0]);
    }
    if (type instanceof GenericArrayType array) {
      return container(type, of(array.getGenericComponentType()), null);
    }
    if (!(type instanceof ParameterizedType generic)) {
      throw new IllegalArgumentException(type + " has no encoder; name a concrete encodable type");
    }
    Class<?> raw = (Class<?>) generic.getRawType();
    List<Encoder<?>> arguments = new ArrayList<>();
    for (Type argument : generic.getActualTypeArguments()) {
      arguments.add(of(argument));
    }
    int last = arguments.size() - 1;
    if (generic.getActualTypeArguments()[last] == RawJson.class
        && (Collection.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw))) {
      arguments.set(last, ScalarEncoder.ofRawJsonItem());
    }
    if (Collection.class.isAssignableFrom(raw) || raw == Optional.class) {
      return container(type, arguments.get(0), null);
    }
    return Map.class.isAssignableFrom(raw)
        ? container(type, arguments.get(1), BaseEncoder.from(arguments.get(0)))
        : require(raw).withArguments(arguments);
  }

  private static BaseEncoder<?> container(
      Type type, Encoder<?> items, @Nullable BaseEncoder<?> keys) {
    return new ContainerEncoder<>(Parser.forType(type), BaseEncoder.from(items), keys);
  }

  private static BaseEncoder<?> ofClass(Class<?> type) {
    Class<?> boxed = type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    if (!type.isRecord() && ScalarType.of(boxed) != null) {
      return ScalarEncoder.of(boxed);
    }
    if (type.isArray()) {
      return container(
          type,
          type == RawJson[].class
              ? ScalarEncoder.ofRawJsonItem()
              : ofClass(type.getComponentType()),
          null);
    }
    if (type.isEnum() && find(type) == null) {
      return ENUMS.get(type);
    }
    BaseEncoder<?> generated = require(type);
    if (type.getTypeParameters().length > 0) {
      throw new IllegalArgumentException(
          type.getName()
              + " needs its type arguments; pass a parameterized Type, or call of(...) on its"
              + " generated encoder");
    }
    return generated;
  }

  private static BaseEncoder<?> require(Class<?> type) {
    BaseEncoder<?> generated = find(type);
    if (generated == null) {
      throw new IllegalArgumentException("Cannot write a value: it " + lacksEncoder(type));
    }
    return generated;
  }

  static String lacksEncoder(Class<?> type) {
    return "is a "
        + type.getName()
        + ", which has no encoder. A record or a sealed interface gets one from"
        + " @Parseable(encodable = true), if assay-processor is on the processor path";
  }

  /** Returns the encoder of a record or a constant; for a union's member, that of the union. */
  @SuppressWarnings("unchecked") // The look-up is by the value's class.
  static BaseEncoder<Object> forValue(Object value, Output out) {
    if (value instanceof Enum<?> constant) {
      Class<?> type = constant.getDeclaringClass();
      return (BaseEncoder<Object>) Objects.requireNonNullElseGet(find(type), () -> ENUMS.get(type));
    }
    BaseEncoder<?> own = find(value.getClass());
    if (own == null) {
      throw out.refusal(lacksEncoder(value.getClass()));
    }
    BaseEncoder<?> union = ofUnion(value.getClass());
    return (BaseEncoder<Object>) (union != null ? union : own);
  }

  private static @Nullable BaseEncoder<?> ofUnion(Class<?> member) {
    for (Class<?> union : member.getInterfaces()) {
      if (union.isSealed()) {
        BaseEncoder<?> found = find(union) != null ? find(union) : ofUnion(union);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }
}
