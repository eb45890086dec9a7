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
 * @param remedy what the application can change
 */
record Incompatibility(String reason, String remedy) {
  /** Returns the first incompatibility, for an argument that holds only adopted types. */
  static Optional<Incompatibility> find(Argument argument, @Nullable Mapper json) {
    ArgumentSource source = ArgumentSource.of(argument);
    ResolvableType type = argument.type();
    if (source == ArgumentSource.NAMED || source == ArgumentSource.ELSEWHERE) {
      return of("Spring converts it from one value", "use @Parseable(shape = Shape.VALUE)");
    }
    if (argument.takesErrors()) {
      return of(
          "its BindingResult needs the record even if it is invalid",
          "take a Result in place of both");
    }
    if (source == ArgumentSource.FORM
        ? !Parseables.isParseable(type.toClass())
        : !Parseables.hasParser(type)) {
      return of(
          "it is not parseable, but only contains such a type",
          "make " + type.toClass().getSimpleName() + " a @Parseable record");
    }
    if (JakartaAnnotations.hasConstraints(type) && !JakartaAnnotations.isValidated(argument)) {
      return of(
          "Assay always checks constraints, and Spring checks none here",
          argument.isEntity()
              ? "take a @Valid @RequestBody"
              : "add @Valid, or use @Derive for a record without them");
    }
    Optional<Incompatibility> inRecords =
        TypeGraph.parseablesIn(type).stream()
            .filter(Class::isRecord)
            .flatMap(
                record ->
                    uncheckedPart(record)
                        .or(
                            () ->
                                source == ArgumentSource.FORM
                                    ? inForm(record)
                                    : inBody(record, json))
                        .stream())
            .findFirst();
    if (source == ArgumentSource.FORM && Descriptors.of(type).kind() != Descriptor.Kind.OBJECT) {
      return of("Spring binds it component by component", "read it from a body");
    }
    return ArgumentBody.viewOf(argument.parameter()) == null
        ? inRecords
        : of("it has a @JsonView", "use @Derive for a record of that view");
  }

  private static Optional<Incompatibility> uncheckedPart(Class<?> record) {
    return TypeGraph.fields(record).stream()
        .filter(
            field ->
                field.getGenericType() instanceof TypeVariable<?>
                    || JakartaAnnotations.hasConstraints(ResolvableType.forField(field)))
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

  private static Optional<Incompatibility> inBody(Class<?> record, @Nullable Mapper json) {
    if (json == null) {
      return of(
          "none of Spring's own Jackson converters reads JSON",
          "configure the mapper in place of a converter");
    }
    boolean isObject =
        Descriptors.of(ResolvableType.forClass(record)).kind() == Descriptor.Kind.OBJECT;
    return isObject && json.binding(record) == null
        ? of("the mapper has a deserializer of its own for " + record.getSimpleName(), "remove it")
        : Optional.empty();
  }

  private static Optional<Incompatibility> inForm(Class<?> record) {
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
      if (!FormTreeBuilder.canBind(Descriptors.typeOf(component, type))) {
        return of(
            "Spring may bind " + name + " from several keys", "make its type a @Parseable record");
      }
    }
    return Optional.empty();
  }

  private static Optional<Incompatibility> of(String reason, String remedy) {
    return Optional.of(new Incompatibility(reason, remedy));
  }
}
