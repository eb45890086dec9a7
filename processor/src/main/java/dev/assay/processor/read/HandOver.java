package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.assay.Issue;
import dev.assay.processor.catalogue.Equivalents;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.constraint.Constraints;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.CheckModel;
import dev.assay.processor.model.Conversion;
import dev.assay.processor.model.ProviderCheck;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Decides what Assay leaves to the application's validator and mapper, and whether it can. */
final class HandOver {
  private static final Set<String> FOR_THE_MAPPER =
      Set.of("JsonDeserialize", "JsonDeserializeAs", "JsonFormat", "JsonTypeInfo", "JsonSubTypes");

  private HandOver() {}

  /** Returns whether only the mapper can honour an annotation on a component. */
  static boolean isForMapper(AnnotationValues annotation) {
    return annotation.type().contains(".jackson.")
        && (FOR_THE_MAPPER.contains(annotation.simpleName())
            || (annotation.simpleName().equals("JsonSetter")
                && annotation.written().equals(Set.of("contentNulls"))));
  }

  /**
   * Returns whether a constraint needs a Jakarta Validation provider, to check it or to build its
   * message.
   */
  static boolean isForProvider(AnnotationValues annotation, ReadContext context) {
    if (annotation.isJakartaConstraint()) {
      // Without the module, the constraint's own error says what to write instead.
      return Constraints.needsProvider(annotation)
          && isInDefaultGroup(annotation)
          && has(ProviderCheck.CLASS, context);
    }
    TypeElement type =
        annotation.values().containsKey("groups")
            ? Mirrors.findInModuleOf(context.reader().elements, context.owner(), annotation.type())
            : null;
    return type != null && Mirrors.has(type, "jakarta.validation.Constraint");
  }

  static boolean isInDefaultGroup(AnnotationValues constraint) {
    return constraint.values().get("groups") instanceof List<?> groups
        && groups.stream()
            .allMatch(group -> group.toString().equals("jakarta.validation.groups.Default"));
  }

  /** Reports what keeps the provider from checking an annotation. */
  static void requireProvider(AnnotationValues annotation, ReadContext context) {
    if (annotation.values().containsKey("groups") && !isInDefaultGroup(annotation)) {
      context.report().add(Problem.JAKARTA_GROUPS, annotation.label());
    } else if (!has(ProviderCheck.CLASS, context)) {
      context
          .report()
          .add(
              Problem.NEEDS_VALIDATION_MODULE,
              annotation.label(),
              Equivalents.of(annotation.type()));
    }
  }

  static boolean hasMapper(ReadContext context) {
    return has(Conversion.MAPPED_COMPONENT, context);
  }

  private static boolean has(ClassName type, ReadContext context) {
    return Mirrors.findInModuleOf(context.reader().elements, context.owner(), type.canonicalName())
        != null;
  }

  /** Returns whether the module and a provider that it can call are on the class path. */
  static boolean hasProvider(ReadContext context) {
    return has(ProviderCheck.CLASS, context)
        && has(ClassName.get("org.hibernate.validator", "HibernateValidator"), context);
  }

  /** Returns a check that calls the provider. */
  static CheckModel check(
      ProviderCheck call, List<TypeName> types, Element place, TypeElement record) {
    return new CheckModel(
        new ElementLocation(place),
        ClassName.get(record),
        Objects.requireNonNullElse(call.component(), ""),
        Stream.ofNullable(call.component()).toList(),
        types,
        new TreeMap<>(),
        "",
        Issue.CUSTOM,
        "",
        true,
        List.of(),
        call);
  }
}
