package dev.assay.springboot;

import dev.assay.jackson.common.Converted;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ConcurrentReferenceHashMap;

/** Helpers for the classes that walk a parser's descriptor beside the Java types. */
final class Descriptors {
  private static final Map<Type, Descriptor> DESCRIPTORS = new ConcurrentReferenceHashMap<>();

  private Descriptors() {}

  static Descriptor of(ResolvableType type) {
    return DESCRIPTORS.computeIfAbsent(
        Parseables.concrete(type),
        unused -> target(BaseParser.from(Parseables.parser(type)).reference()));
  }

  /** Returns the descriptor at the end of any references. */
  static Descriptor target(Descriptor descriptor) {
    return descriptor.kind() == Descriptor.Kind.REFERENCE
        ? target(descriptor.target())
        : descriptor;
  }

  /** Returns the descriptor of the innermost items of lists and maps. */
  static Descriptor innermost(Descriptor descriptor) {
    Descriptor target = target(descriptor);
    boolean container =
        target.kind() == Descriptor.Kind.LIST || target.kind() == Descriptor.Kind.MAP;
    return container && target.declaredType() == null ? innermost(target.item()) : target;
  }

  static @Nullable Member member(Descriptor record, RecordComponent component) {
    return record.members().stream()
        .filter(
            member ->
                member.role() != Member.Role.IGNORED && member.name().equals(component.getName()))
        .findFirst()
        .orElse(null);
  }

  /** Wraps a converted value where the parser would otherwise give it to the mapper once more. */
  static @Nullable Object asParserInput(Descriptor component, @Nullable Object value) {
    return isHandedOver(component) && value != null && !value.equals(Optional.empty())
        ? new Converted(value)
        : value;
  }

  /** Returns the type of a component in one use of its record, without any {@code Optional}. */
  static ResolvableType typeOf(RecordComponent component, ResolvableType record) {
    return withoutOptional(ResolvableType.forType(component.getGenericType(), record));
  }

  /** Returns the type of the items of an array or a collection, or of the values of a map. */
  static ResolvableType itemOf(ResolvableType container) {
    return withoutOptional(container.getNested(2));
  }

  private static ResolvableType withoutOptional(ResolvableType type) {
    return type.toClass() == Optional.class ? type.getGeneric(0) : type;
  }

  /** Returns whether the application's mapper reads a component. */
  static boolean isHandedOver(Descriptor component) {
    return component.isTransformed()
        && component.kind() == Descriptor.Kind.SCALAR
        && component.type() == Object.class;
  }
}
