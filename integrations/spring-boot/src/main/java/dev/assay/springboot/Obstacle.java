package dev.assay.springboot;

import dev.assay.jackson.common.Mapper;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.TypeVariable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/**
 * Why Assay cannot give Spring's answer for an argument.
 *
 * @param reason what is in the way
 * @param cure what the application can change
 */
record Obstacle(String reason, String cure) {
  /** Returns the first obstacle, for an argument that holds only adopted types. */
  static Optional<Obstacle> find(Argument argument, @Nullable Mapper json) {
    Place place = Place.of(argument);
    ResolvableType type = argument.type();
    if (place == Place.NAMED || place == Place.ELSEWHERE) {
      return of("Spring converts it from one value", "use @Parseable(shape = Shape.VALUE)");
    }
    if (argument.takesErrors()) {
      return of(
          "its BindingResult needs the record even if it is invalid",
          "take a Result in place of both");
    }
    if (place == Place.FORM
        ? !Parseables.isParseable(type.toClass())
        : !Parseables.isParsedWhole(type)) {
      return of(
          "it only holds a parseable type",
          "make " + type.toClass().getSimpleName() + " a @Parseable record");
    }
    if (hasConstraints(type) && !JakartaAnnotations.isValidated(argument)) {
      return of(
          "Assay always checks constraints, and Spring checks none here",
          argument.isEntity()
              ? "take a @Valid @RequestBody"
              : "add @Valid, or use @Derive for a record without them");
    }
    Optional<Obstacle> inRecords =
        Holders.parseablesIn(type).stream()
            .filter(Class::isRecord)
            .flatMap(
                record ->
                    uncheckedPart(record)
                        .or(() -> place == Place.FORM ? inForm(record) : inBody(record, json))
                        .stream())
            .findFirst();
    if (place == Place.FORM && Descriptors.of(type).kind() != Descriptor.Kind.OBJECT) {
      return of("Spring binds it component by component", "read it from a body");
    }
    return ArgumentBody.viewOf(argument.parameter()) == null
        ? inRecords
        : of("it has a @JsonView", "use @Derive for a record of that view");
  }

  private static boolean hasConstraints(ResolvableType type) {
    return Holders.parseablesIn(type).stream().anyMatch(JakartaAnnotations::hasConstraints);
  }

  private static Optional<Obstacle> uncheckedPart(Class<?> record) {
    return Holders.fields(record).stream()
        .filter(
            field ->
                field.getGenericType() instanceof TypeVariable<?>
                    || hasConstraints(ResolvableType.forField(field)))
        .filter(field -> !JakartaAnnotations.hasValid(field))
        .findFirst()
        .flatMap(
            field ->
                of(
                    "Assay would check "
                        + record.getSimpleName()
                        + "."
                        + field.getName()
                        + ", and Spring does not",
                    "add @Valid to that component"));
  }

  private static Optional<Obstacle> inBody(Class<?> record, @Nullable Mapper json) {
    if (json == null) {
      return of(
          "none of Spring's own Jackson converters reads JSON",
          "configure the mapper in place of a converter");
    }
    if (json.parsesThroughAssay()) {
      return of(
          "Assay's module makes the mapper read it by Assay's rules",
          "remove assay-jackson, which the starter does not need, or set"
              + " spring.jackson.find-and-add-modules=false");
    }
    boolean isObject =
        Descriptors.of(ResolvableType.forClass(record)).kind() == Descriptor.Kind.OBJECT;
    return isObject && json.binding(record) == null
        ? of("the mapper has a deserializer of its own for " + record.getSimpleName(), "remove it")
        : Optional.empty();
  }

  private static Optional<Obstacle> inForm(Class<?> record) {
    ResolvableType type = ResolvableType.forClass(record);
    Descriptor descriptor = Descriptors.of(type);
    for (RecordComponent component : record.getRecordComponents()) {
      Member member = Descriptors.member(descriptor, component);
      String name = record.getSimpleName() + "." + component.getName();
      if (descriptor.kind() == Descriptor.Kind.OBJECT && (member == null || !member.isKeyed())) {
        return of(
            "Spring binds " + name + " in spite of Jackson's annotation",
            "use a record of its own for the form");
      }
      if (!BinderTree.canBind(Descriptors.typeOf(component, type))) {
        return of(
            "Spring may bind " + name + " from several keys", "make its type a @Parseable record");
      }
    }
    return Optional.empty();
  }

  private static Optional<Obstacle> of(String reason, String cure) {
    return Optional.of(new Obstacle(reason, cure));
  }
}
