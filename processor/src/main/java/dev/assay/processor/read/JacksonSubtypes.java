package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.model.AnnotationValues;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads {@code @JsonTypeInfo} on a sealed interface as the settings and the tags of a union. */
final class JacksonSubtypes {
  private JacksonSubtypes() {}

  /**
   * Returns a union's {@code @Parseable}, with the settings that Jackson's annotation stands for.
   */
  static AnnotationValues applyTo(AnnotationValues parseable, TypeElement union) {
    Map<String, Object> settings = settings(union);
    if (settings.isEmpty()
        || !Collections.disjoint(
            parseable.written(), Set.of("discriminator", "untagged", "wrapped"))) {
      return parseable;
    }
    Map<String, Object> values = new TreeMap<>(parseable.values());
    values.putAll(settings);
    return new AnnotationValues(parseable.type(), values, parseable.written(), parseable.bundle());
  }

  /** Returns whether a type's {@code @JsonTypeInfo} is one that a union can follow. */
  static boolean isHonoured(TypeElement type) {
    return !settings(type).isEmpty();
  }

  private static Map<String, Object> settings(TypeElement union) {
    AnnotationValues info =
        Settings.isUnion(union) ? AnnotationSet.on(union).named("JsonTypeInfo").orElse(null) : null;
    if (info == null || !Set.of("NAME", "SIMPLE_NAME", "DEDUCTION").contains(info.text("use"))) {
      return Map.of();
    }
    if (AnnotationSet.on(union).named("JsonSubTypes").isPresent() && !listsAll(union)) {
      return Map.of(); // Jackson refuses a member that is not listed, and a union would read it.
    }
    TypeElement fallback =
        info.written().contains("defaultImpl")
            ? Mirrors.element(info.get("defaultImpl", TypeMirror.class))
            : null;
    if (Set.of("PROPERTY", "EXISTING_PROPERTY").contains(info.text("include"))
        && !info.text("use").equals("DEDUCTION")) {
      return Map.of(
          "discriminator",
          info.text("property").isEmpty() ? "@type" : info.text("property"),
          "defaultTag",
          fallback == null ? "" : tags(fallback, union).get(0));
    }
    if (info.text("use").equals("DEDUCTION")) {
      return Map.of("untagged", true);
    }
    return info.text("include").equals("WRAPPER_OBJECT") ? Map.of("wrapped", true) : Map.of();
  }

  private static boolean listsAll(TypeElement sealed) {
    return sealed.getPermittedSubclasses().stream()
        .map(Mirrors::element)
        .filter(Objects::nonNull)
        .allMatch(
            member ->
                Settings.isUnion(member)
                    ? listsAll(member)
                    : entries(member).findAny().isPresent());
  }

  /** Returns the entries of {@code @JsonSubTypes} that name a member. */
  private static Stream<AnnotationValues> entries(TypeElement member) {
    return Mirrors.withInterfaces(member).stream()
        .flatMap(type -> AnnotationSet.on(type).named("JsonSubTypes").stream())
        .flatMap(subtypes -> subtypes.list("value", AnnotationValues.class).stream())
        .filter(
            subtype ->
                !AnnotationReader.isUnresolved(subtype)
                    && member.equals(Mirrors.element(subtype.get("value", TypeMirror.class))));
  }

  /**
   * Returns the tag that Jackson gives a member and then its aliases, or none without its
   * annotation.
   */
  static List<String> tags(TypeElement member, TypeElement union) {
    AnnotationValues info = AnnotationSet.on(union).named("JsonTypeInfo").orElse(null);
    if (info == null) {
      return List.of();
    }
    Set<String> tags = new LinkedHashSet<>();
    entries(member)
        .forEach(
            subtype -> {
              tags.add(subtype.text("name"));
              tags.addAll(subtype.list("names", String.class));
            });
    AnnotationSet.on(member).named("JsonTypeName").ifPresent(name -> tags.add(name.text("value")));
    tags.remove("");
    List<String> names = ClassName.get(member).simpleNames();
    return !tags.isEmpty()
        ? List.copyOf(tags)
        : List.of(
            info.text("use").equals("NAME")
                ? String.join("$", names)
                : member.getSimpleName().toString());
  }
}
