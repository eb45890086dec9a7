package dev.assay.springboot;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import dev.assay.jackson.common.Mapper;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Introspection;
import dev.assay.spi.Member;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Compares what a mapper writes for one parseable class with what its parser reads. */
record ShapeComparison(Mapper mapper) {
  /** Returns what Jackson does differently, such as "leaves out its tag". */
  Optional<String> difference(Class<?> type) {
    try {
      if (type.isEnum()) {
        return ofEnum(type);
      }
      Parseable settings = type.getAnnotation(Parseable.class);
      if (!type.isRecord()) {
        return settings == null || settings.untagged() || writesTag(type, settings.discriminator())
            ? Optional.empty()
            : Optional.of("leaves out its tag");
      }
      Set<String> written = new TreeSet<>(mapper.writtenKeys(type));
      if (written.isEmpty()) {
        // It has a serializer of the application's own.
        return Optional.empty();
      }
      return settings != null && settings.shape() != Shape.OBJECT
          ? Optional.of("writes it as an object")
          : ofObject(type, written);
    } catch (RuntimeException e) {
      // A type that either library cannot handle fails where it is used, with a better message.
      return Optional.empty();
    }
  }

  private boolean writesTag(Class<?> type, String key) {
    return type.isRecord()
        ? mapper.writtenKeys(type).contains(key)
        : Stream.of(type.getPermittedSubclasses()).allMatch(member -> writesTag(member, key));
  }

  private Optional<String> ofEnum(Class<?> type) {
    Parser<?> parser = Parser.forType(type);
    return Stream.of(type.getEnumConstants())
        .filter(
            constant ->
                !parser
                    .parse(Input.of(mapper.toTree(constant)))
                    .map(constant::equals)
                    .orElse(false))
        .findFirst()
        .map(constant -> "names the constant " + ((Enum<?>) constant).name() + " otherwise");
  }

  private Optional<String> ofObject(Class<?> type, Set<String> written) {
    Descriptor object =
        BaseParser.from(Parseables.parser(ResolvableType.forClass(type))).descriptor();
    Set<String> unread = new TreeSet<>(written);
    boolean lacksKey = false;
    for (Member member : object.members()) {
      if (member.isKeyed() || member.role() == Member.Role.IGNORED) {
        boolean found = unread.removeAll(member.keys());
        lacksKey |= member.isKeyed() && !found;
      } else {
        lacksKey |= written.contains(member.name());
      }
    }
    // A renamed key shows as one missing and one extra. Either alone is harmless.
    if (!unread.isEmpty() && (lacksKey || object.rejectsUnknown())) {
      return Optional.of("writes the keys " + unread);
    }
    return Stream.of(type.getRecordComponents())
        .filter(component -> !hasOwnSerializer(component))
        .flatMap(
            component ->
                object.members().stream()
                    .filter(member -> member.isKeyed() && member.name().equals(component.getName()))
                    .filter(member -> member.keys().stream().anyMatch(written::contains))
                    .filter(
                        member ->
                            member.role() == Member.Role.PATCH
                                || differs(member.value(), component.getType())))
        .findFirst()
        .map(member -> "writes the value of " + member.key() + " otherwise");
  }

  private static boolean hasOwnSerializer(RecordComponent component) {
    return Stream.of(component.getAccessor().getAnnotations())
        .anyMatch(
            annotation -> annotation.annotationType().getSimpleName().equals("JsonSerialize"));
  }

  /** A parseable type inside gets a warning of its own. */
  private boolean differs(Descriptor value, Class<?> declared) {
    if (value.isTransformed()) {
      return value.type() != ClassUtils.resolvePrimitiveIfNecessary(declared);
    }
    if (value.kind() == Descriptor.Kind.LIST || value.kind() == Descriptor.Kind.MAP) {
      return differs(value.item(), Object.class);
    }
    if (value.kind() == Descriptor.Kind.ENUM) {
      return !Parseables.isParseable(value.type()) && ofEnum(value.type()).isPresent();
    }
    return value.type().getPackageName().equals("java.time") && hasOwnNotation(value);
  }

  private static boolean hasOwnNotation(Descriptor time) {
    var own = Introspection.jsonSchema(Descriptor.of(time.type()).with(time::accept));
    var usual = Introspection.jsonSchema(Descriptor.of(time.type()));
    return List.of("format", "pattern").stream()
        .anyMatch(keyword -> !Objects.equals(own.get(keyword), usual.get(keyword)));
  }
}
