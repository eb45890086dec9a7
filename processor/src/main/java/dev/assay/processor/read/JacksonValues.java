package dev.assay.processor.read;

import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.Conversion;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads {@code @JsonValue} and {@code @JsonCreator}, which make a type one bare value. */
final class JacksonValues {
  /** How an enum is read from a code of its own, and the code's class. */
  record EnumCodes(Conversion conversion, Class<?> type) {}

  private static final Set<String> CUSTOMISING =
      Set.of("JsonValue", "JsonCreator", "JsonDeserialize", "JsonFormat", "EnumNaming");

  private JacksonValues() {}

  /** Returns whether a type or one of its members has any annotation of Jackson's. */
  static boolean hasAnnotations(TypeElement type) {
    return annotations(type).anyMatch(annotation -> annotation.type().contains(".jackson."));
  }

  /** Returns whether Jackson reads an enum by anything other than the names of its constants. */
  static boolean isCustomised(TypeElement type) {
    return annotations(type)
        .anyMatch(
            annotation ->
                annotation.type().contains(".jackson.")
                    && CUSTOMISING.contains(annotation.simpleName()));
  }

  private static Stream<AnnotationValues> annotations(TypeElement type) {
    return Mirrors.withInterfaces(type).stream()
        .flatMap(each -> Stream.concat(Stream.of(each), each.getEnclosedElements().stream()))
        .flatMap(element -> AnnotationSet.on(element).list().stream());
  }

  /** Returns null if an enum has no codes, or if generated code could not call its methods. */
  static @Nullable EnumCodes ofEnum(TypeElement type, ReadContext context) {
    boolean onlyCodes =
        annotations(type)
            .filter(annotation -> annotation.type().contains(".jackson."))
            .allMatch(
                annotation -> Set.of("JsonValue", "JsonCreator").contains(annotation.simpleName()));
    ExecutableElement creator = annotated(type, "JsonCreator");
    ExecutableElement writer = annotated(type, "JsonValue");
    ExecutableElement reader = creator != null ? creator : writer;
    if (!onlyCodes
        || reader == null
        || !isCallable(reader, context)
        || reader.getParameters().size() != (creator == null ? 0 : 1)) {
      return null;
    }
    Class<?> code =
        TypeKinds.scalar(
            creator == null ? reader.getReturnType() : creator.getParameters().get(0).asType());
    boolean writes =
        writer != null
            && isCallable(writer, context)
            && TypeKinds.scalar(writer.getReturnType()) == code;
    return code != String.class && code != Integer.class && code != Long.class
        ? null
        : new EnumCodes(
            new Conversion(
                creator == null ? Conversion.Kind.CONSTANT : Conversion.Kind.CREATOR,
                reader.getSimpleName().toString(),
                writer != null && writes ? writer.getSimpleName().toString() : null),
            code);
  }

  private static boolean isCallable(ExecutableElement method, ReadContext context) {
    return method.getKind() == ElementKind.METHOD
        && context.isAccessible(method)
        && !context.throwsChecked(method);
  }

  /**
   * Returns whether Jackson reads a record as its only component, in a way that a parser can too.
   */
  static boolean isBareValue(TypeElement type) {
    if (type.getRecordComponents().size() != 1) {
      return false;
    }
    ExecutableElement creator = annotated(type, "JsonCreator");
    ExecutableElement writer = annotated(type, "JsonValue");
    boolean written =
        (writer != null && ComponentAnnotations.isAccessor(type, writer))
            || ComponentAnnotations.of(type).get(0).named("JsonValue").isPresent();
    if (creator == null) {
      return written;
    }
    String mode = AnnotationSet.on(creator).named("JsonCreator").orElseThrow().text("mode");
    return (mode.equals("DELEGATING")
            || (mode.equals("DEFAULT") && writer != null)
            || (mode.equals("DEFAULT") && written))
        && !creator.getModifiers().contains(Modifier.PRIVATE)
        && creator.getThrownTypes().isEmpty()
        && creator.getParameters().size() == 1
        && Mirrors.typeName(creator.getParameters().get(0).asType())
            .equals(Mirrors.typeName(type.getRecordComponents().get(0).asType()));
  }

  /** Returns the name of a bare value's static creator, or null if the constructor is used. */
  static @Nullable String factory(TypeElement record) {
    ExecutableElement creator = isBareValue(record) ? annotated(record, "JsonCreator") : null;
    return creator == null || creator.getKind() != ElementKind.METHOD
        ? null
        : creator.getSimpleName().toString();
  }

  /**
   * Returns whether only Jackson's mapper can build a record. An enclosing type's
   * {@code @Parseable} then does not apply to it.
   */
  static boolean isMappersAlone(TypeElement record) {
    ExecutableElement creator = annotated(record, "JsonCreator");
    return AnnotationSet.on(record).named("JsonDeserialize").isPresent()
        || ((annotated(record, "JsonValue") != null
                || (creator != null && !ComponentAnnotations.isCanonical(record, creator)))
            && !isBareValue(record));
  }

  private static @Nullable ExecutableElement annotated(TypeElement type, String annotation) {
    return type.getEnclosedElements().stream()
        .filter(
            member ->
                member instanceof ExecutableElement
                    && Mirrors.has(member, "com.fasterxml.jackson.annotation." + annotation))
        .map(ExecutableElement.class::cast)
        .findFirst()
        .orElse(null);
  }
}
