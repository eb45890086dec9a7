package dev.assay.processor.read;

import dev.assay.processor.catalogue.Equivalents;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.constraint.Constraints;
import dev.assay.processor.model.AnnotationValues;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Recognises the annotations of Jakarta Validation and Jackson, and reports those that Assay cannot
 * honour.
 */
final class ForeignAnnotations {

  private static final List<String> PACKAGES =
      List.of(
          "jakarta.validation.",
          "javax.validation.",
          "org.hibernate.validator.",
          "com.fasterxml.jackson.",
          "tools.jackson.");

  /**
   * These affect only output, or ask for what Assay always does. The integrations refuse to read
   * with a view.
   */
  private static final Set<String> HARMLESS =
      Set.of(
          "Valid",
          "JsonTypeName",
          "JsonView",
          "JsonInclude",
          "JsonPropertyOrder",
          "JsonSerialize",
          "JsonGetter",
          "JsonAnyGetter",
          "JsonRawValue",
          "JsonFilter",
          "JsonAppend",
          "JsonAutoDetect",
          "JsonSerializeAs",
          "JsonPropertyDescription",
          "JsonClassDescription");

  private static final Set<String> ON_TYPES = Set.of("JsonNaming", "JsonIgnoreProperties");

  private static final Set<String> OF_UNIONS = Set.of("JsonTypeInfo", "JsonSubTypes");

  /** Jackson inherits these from an interface, and they keep some components from being read. */
  private static final Set<String> PROTECTING = Set.of("JsonIncludeProperties", "JsonIgnoreType");

  private ForeignAnnotations() {}

  static boolean isBundle(TypeElement annotation) {
    return Mirrors.has(annotation, "com.fasterxml.jackson.annotation.JacksonAnnotationsInside");
  }

  static boolean isForeign(TypeElement annotation) {
    return PACKAGES.stream().anyMatch(annotation.getQualifiedName().toString()::startsWith)
        || Mirrors.has(annotation, "jakarta.validation.Constraint")
        || Mirrors.has(annotation, "javax.validation.Constraint");
  }

  /**
   * {@link AnnotationReader} drops irrelevant annotations, so whatever is left over here is
   * foreign.
   */
  static boolean isForeign(AnnotationValues annotation) {
    return !annotation.isAssays()
        && !Presence.isNullable(annotation)
        && !SpringAnnotations.READ.contains(annotation.type())
        && !AnnotationReader.isUnresolved(annotation);
  }

  static boolean hasJakartaConstraint(AnnotationSet annotations) {
    return annotations.list().stream().anyMatch(AnnotationValues::isJakartaConstraint);
  }

  static void checkOnValue(AnnotationValues annotation, Report report) {
    boolean kept =
        (annotation.isJakartaConstraint()
                && (Constraints.knows(annotation.type()) || Presence.isNullness(annotation)))
            || JacksonAnnotations.describesProperty(annotation);
    if (!kept) {
      refuse(annotation, report);
    }
  }

  static void checkOnType(AnnotationValues annotation, TypeElement type, ReadContext context) {
    boolean honoured =
        ON_TYPES.stream().anyMatch(name -> JacksonAnnotations.is(annotation, name))
            || (type.getKind() == ElementKind.RECORD && HandOver.isForProvider(annotation, context))
            || (OF_UNIONS.contains(annotation.simpleName()) && JacksonSubtypes.isHonoured(type));
    if (!honoured) {
      refuse(annotation, context.report());
    }
  }

  /** Checks a record's methods and constructors, and the methods that it inherits. */
  static void checkMembers(ReadContext context) {
    TypeElement record = context.owner();
    for (Element member : record.getEnclosedElements()) {
      if (member instanceof ExecutableElement method
          && !ComponentAnnotations.isAccessor(record, method)) {
        boolean plainCreator =
            ComponentAnnotations.isCanonical(record, method)
                && AnnotationSet.on(method).list().stream()
                    .allMatch(
                        annotation ->
                            JacksonAnnotations.is(annotation, "JsonCreator")
                                && !annotation.text("mode").equals("DELEGATING"));
        if (!plainCreator) {
          checkMethod(method, context.at(method));
        }
      }
    }
    checkInherited(record, context);
  }

  private static void checkInherited(TypeElement record, ReadContext context) {
    Report report = context.report();
    for (TypeElement parent : Mirrors.withInterfaces(record)) {
      if (!parent.equals(record)) {
        AnnotationSet.on(parent)
            .only(annotation -> PROTECTING.contains(annotation.simpleName()))
            .list()
            .forEach(annotation -> refuse(annotation, report));
        ElementFilter.methodsIn(parent.getEnclosedElements())
            .forEach(method -> checkMethod(method, context));
      }
    }
  }

  private static void checkMethod(ExecutableElement method, ReadContext context) {
    TypeElement record = context.owner();
    Report report = context.report();
    for (AnnotationValues annotation : AnnotationSet.on(method).list()) {
      boolean honoured =
          (JacksonAnnotations.describesProperty(annotation)
                  && JacksonGetters.isForComponent(record, method))
              || JakartaChecks.takes(method, annotation, context)
              || (JacksonAnnotations.is(annotation, "JsonCreator")
                  && JacksonValues.isBareValue(record));
      if (!honoured && !onlyAffectsOutput(annotation)) {
        refuse(annotation, report);
      }
    }
  }

  /** Checks a method or field of an enum. */
  static void checkMember(Element member, Report report) {
    AnnotationSet.on(member)
        .only(annotation -> !onlyAffectsOutput(annotation))
        .list()
        .forEach(annotation -> refuse(annotation, report));
  }

  /** On a member that is not a component, these only add or hide a property of the output. */
  private static boolean onlyAffectsOutput(AnnotationValues annotation) {
    return JacksonAnnotations.is(annotation, "JsonProperty")
        || JacksonAnnotations.is(annotation, "JsonIgnore");
  }

  private static void refuse(AnnotationValues annotation, Report report) {
    boolean known = PACKAGES.stream().anyMatch(annotation.type()::startsWith);
    if (isForeign(annotation) && !(known && HARMLESS.contains(annotation.simpleName()))) {
      report.add(Problem.FOREIGN, annotation.label(), Equivalents.of(annotation.type()));
    }
  }
}
