package dev.assay.processor.read;

import dev.assay.annotations.Coerce;
import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Default;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Name;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Size;
import dev.assay.annotations.Unique;
import dev.assay.processor.model.AnnotationValues;
import java.lang.reflect.Method;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Replaces other libraries' annotations on a value with those that Assay reads, where some mean the
 * same.
 */
final class Translations {
  private static final String HIBERNATE = "org.hibernate.validator.constraints.";
  private static final Set<String> DATES_WITH_PATTERNS =
      Set.of(
          "java.time.LocalDate",
          "java.time.LocalTime",
          "java.time.LocalDateTime",
          "java.time.OffsetDateTime",
          "java.time.OffsetTime",
          "java.time.ZonedDateTime",
          "java.time.YearMonth");

  /** What {@code java.net.URL} takes, and empty text. */
  private static final String URL =
      "|(?i:(?:https?|ftp)://[^/?#:<> ]*(?::[^/?#@]*@[^/?#:<> ]*)?(?::[0-9]{0,9})?(?:[/?#].*)?"
          + "|(?:https?|ftp)://\\[[0-9a-f:.]+\\](?::[0-9]{0,9})?(?:[/?#].*)?|file:.*|mailto: *[^ ].*|jar:.+!/.*)";

  /** Versions 1 to 5 in lower case, and the nil UUID. */
  private static final String UUID =
      "0{8}-0{4}-0{4}-0{4}-0{12}|[0-9a-f]{8}-[0-9a-f]{4}-[1-5][0-9a-f]{3}-[0-9a-d][0-9a-f]{3}-[0-9a-f]{12}";

  private Translations() {}

  static AnnotationSet apply(AnnotationSet annotations, TypeMirror type) {
    TypeMirror value =
        TypeKinds.optional(type) == Optional.class
                && type instanceof DeclaredType declared
                && !declared.getTypeArguments().isEmpty()
            ? declared.getTypeArguments().get(0)
            : type;
    return annotations.flatMap(
        annotation ->
            switch (annotation.type()) {
              case "com.fasterxml.jackson.annotation.JsonFormat" -> jsonFormat(annotation, value);
              case "com.fasterxml.jackson.annotation.JsonUnwrapped" ->
                  !annotation.flag("enabled")
                      ? List.of()
                      : annotation.text("suffix").isEmpty()
                          ? own(
                              Flatten.class,
                              annotation,
                              Map.of("prefix", annotation.text("prefix")))
                          : List.of(annotation);
              case "com.fasterxml.jackson.annotation.JsonAnySetter" ->
                  annotation.flag("enabled") ? own(Rest.class, annotation, Map.of()) : List.of();
              case "com.fasterxml.jackson.annotation.JsonEnumDefaultValue" ->
                  own(Fallback.class, annotation, Map.of());
              case "com.fasterxml.jackson.annotation.JsonSetter" ->
                  jsonSetter(annotation, type, annotations);
              default ->
                  annotation.type().startsWith(HIBERNATE) && HandOver.isInDefaultGroup(annotation)
                      ? hibernate(annotation)
                      : List.of(annotation);
            });
  }

  /**
   * Returns whether one of Assay's annotations stands for another library's way to read a value.
   */
  static boolean isTranslation(AnnotationValues annotation) {
    return annotation.bundle() != null && annotation.bundle().matches("Json.*");
  }

  /** A format with a time zone, a language or features is left to the mapper. */
  private static List<AnnotationValues> jsonFormat(AnnotationValues format, TypeMirror type) {
    if (!Set.of("pattern", "shape").containsAll(format.written())
        || !Set.of("ANY", "STRING").contains(format.text("shape"))) {
      return List.of(format);
    }
    String name = Mirrors.nameOf(type);
    if (!format.text("pattern").isEmpty()) {
      return DATES_WITH_PATTERNS.contains(name)
          ? own(DatePattern.class, format, Map.of("value", format.text("pattern")))
          : List.of(format);
    }
    Class<?> scalar = TypeKinds.scalar(type);
    if (scalar != null && (Number.class.isAssignableFrom(scalar) || scalar == Boolean.class)) {
      return own(Coerce.class, format, Map.of());
    }
    return scalar != null ? List.of() : List.of(format);
  }

  /** What is left for the mapper, or for an error, is the annotation with that one attribute. */
  private static List<AnnotationValues> jsonSetter(
      AnnotationValues setter, TypeMirror type, AnnotationSet beside) {
    List<AnnotationValues> meaning = new ArrayList<>();
    if (!setter.text("value").isEmpty()) {
      meaning.addAll(own(Name.class, setter, Map.of("value", setter.text("value"))));
    }
    String empty = emptyValue(type);
    if (setter.text("nulls").equals("FAIL") && TypeKinds.optional(type) != null) {
      // An Optional takes null in spite of @NotNull.
      meaning.add(only("nulls", setter));
    } else if (setter.text("nulls").equals("FAIL")) {
      meaning.addAll(
          List.of(
              jakarta("NotNull", setter, null, Map.of("groups", List.of(), "payload", List.of()))));
    } else if (setter.text("nulls").equals("AS_EMPTY") && empty != null) {
      // These two refuse the empty value and null alike, so the key is simply required.
      if (beside.named("NotEmpty").or(() -> beside.named("NotBlank")).isEmpty()) {
        meaning.addAll(own(Default.class, setter, Map.of("value", empty, "onNull", true)));
      }
    } else if (setter.text("nulls").equals("AS_EMPTY") && TypeKinds.optional(type) == null) {
      meaning.add(only("nulls", setter));
    }
    if (!Set.of("DEFAULT", "SET").contains(setter.text("contentNulls"))) {
      meaning.add(only("contentNulls", setter));
    }
    return meaning;
  }

  private static AnnotationValues only(String attribute, AnnotationValues annotation) {
    Map<String, Object> values =
        new TreeMap<>(Map.of("value", "", "nulls", "DEFAULT", "contentNulls", "DEFAULT"));
    values.put(attribute, annotation.text(attribute));
    return new AnnotationValues(annotation.type(), values, Set.of(attribute), annotation.bundle());
  }

  /**
   * Returns Jackson's empty value for a type as the text of a default, or null if it is unknown.
   */
  private static @Nullable String emptyValue(TypeMirror type) {
    Class<?> scalar = TypeKinds.scalar(type);
    if (scalar == null) {
      String name = Mirrors.nameOf(type);
      boolean sequence =
          type.getKind() == TypeKind.ARRAY
              || name.matches("java\\.util\\.(List|Collection|\\w*Set)");
      return sequence ? "[]" : name.matches("java\\.util\\.\\w*Map") ? "{}" : null;
    }
    return Number.class.isAssignableFrom(scalar)
        ? "0"
        : scalar == Boolean.class ? "false" : scalar == String.class ? "" : null;
  }

  private static List<AnnotationValues> hibernate(AnnotationValues constraint) {
    boolean plain = Set.of("message", "groups").containsAll(constraint.written());
    return switch (constraint.simpleName()) {
      case "Length" -> List.of(jakarta("Size", constraint, null, Map.of()));
      case "Range" ->
          List.of(
              jakarta("Min", constraint, null, Map.of("value", constraint.get("min", Long.class))),
              jakarta("Max", constraint, null, Map.of("value", constraint.get("max", Long.class))));
      case "URL" ->
          plain
              ? List.of(
                  jakarta(
                      "Pattern",
                      constraint,
                      "must be a valid URL",
                      Map.of("regexp", URL, "flags", List.of())))
              : List.of(constraint);
      case "UUID" ->
          plain
              ? List.of(
                  jakarta(
                      "Pattern",
                      constraint,
                      "must be a valid UUID",
                      Map.of("regexp", UUID, "flags", List.of())))
              : List.of(constraint);
      case "UniqueElements" ->
          constraint.written().isEmpty()
              ? own(Unique.class, constraint, Map.of())
              : List.of(constraint);
      case "CodePointLength" ->
          !constraint.written().isEmpty() && Set.of("min", "max").containsAll(constraint.written())
              ? own(
                  Size.class,
                  constraint,
                  Map.of(
                      "min",
                      constraint.get("min", Integer.class),
                      "max",
                      constraint.get("max", Integer.class)))
              : List.of(constraint);
      default -> List.of(constraint);
    };
  }

  /** The original's attributes are kept, since its message may name them. */
  private static AnnotationValues jakarta(
      String name,
      AnnotationValues original,
      @Nullable String defaultMessage,
      Map<String, Object> members) {
    String type = AnnotationValues.JAKARTA_CONSTRAINTS + name;
    Map<String, Object> values = new TreeMap<>(original.values());
    values.putAll(members);
    if (!original.written().contains("message")) {
      values.put("message", defaultMessage != null ? defaultMessage : "{" + type + ".message}");
    }
    return new AnnotationValues(type, values, members.keySet(), original.simpleName());
  }

  private static List<AnnotationValues> own(
      Class<?> annotation, AnnotationValues original, Map<String, Object> members) {
    Map<String, Object> values = new TreeMap<>();
    for (Method member : annotation.getDeclaredMethods()) {
      if (member.getDefaultValue() != null) {
        values.put(member.getName(), member.getDefaultValue());
      }
    }
    values.putAll(members);
    return List.of(
        new AnnotationValues(
            annotation.getName(), values, members.keySet(), original.simpleName()));
  }
}
