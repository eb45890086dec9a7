package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import dev.assay.Issue;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.constraint.Constraints;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.CheckModel;
import dev.assay.processor.model.ProviderCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/**
 * Reads the constraints on a record's class and on those of its getters that are not component
 * accessors.
 */
final class JakartaChecks {
  private static final Pattern GETTER = Pattern.compile("(?:is|has|get)(\\p{Lu}.*)");

  private JakartaChecks() {}

  /** Returns whether an annotation on a method is a constraint that {@link #read} takes. */
  static boolean takes(ExecutableElement method, AnnotationValues annotation, ReadContext context) {
    return isGetter(method)
        && (annotation.isJakartaConstraint() || HandOver.isForProvider(annotation, context));
  }

  private static boolean isGetter(ExecutableElement method) {
    return method.getParameters().isEmpty()
        && !method.getModifiers().contains(Modifier.STATIC)
        && GETTER.matcher(method.getSimpleName()).matches();
  }

  static List<CheckModel> read(ReadContext context) {
    TypeElement record = context.owner();
    List<CheckModel> checks = new ArrayList<>();
    Set<String> getters = new TreeSet<>();
    boolean onClass = false;
    for (TypeElement type : Mirrors.withInterfaces(record)) {
      for (AnnotationValues constraint :
          AnnotationSet.on(type).only(each -> HandOver.isForProvider(each, context)).list()) {
        HandOver.requireProvider(constraint, context);
        onClass = true;
      }
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        boolean own = type.equals(record);
        if (!isGetter(method) || (own && ComponentAnnotations.isAccessor(record, method))) {
          continue;
        }
        ReadContext at = own ? context.at(method) : context;
        for (AnnotationValues constraint :
            AnnotationSet.on(method).only(each -> takes(method, each, context)).list()) {
          if (isPlainAssertion(method, constraint, context)) {
            checks.add(assertion(method, constraint, record));
          } else {
            HandOver.requireProvider(constraint, at);
            getters.add(property(method));
          }
        }
        if (checksContent(method, context)) {
          // Version 0.1.0 ignored these annotations, so a missing provider cannot be an error.
          if (HandOver.hasProvider(context)) {
            getters.add(property(method));
          } else {
            at.report().add(Problem.UNCHECKED_GETTER, method.getSimpleName());
          }
        }
      }
    }
    if (onClass || !getters.isEmpty()) {
      boolean secret = Secrecy.holdsSecret(record.asType());
      ProviderCheck call = new ProviderCheck(null, List.copyOf(getters), false, secret);
      checks.add(HandOver.check(call, List.of(), record, record));
    }
    return checks;
  }

  /**
   * Returns whether a getter has {@code @Valid}, or a constraint on a type argument. A component's
   * getter is passed over, because the component itself is checked.
   */
  private static boolean checksContent(ExecutableElement getter, ReadContext context) {
    List<AnnotationValues> onArguments =
        Mirrors.withContainedTypes(getter.getReturnType())
            .skip(1)
            .flatMap(part -> AnnotationSet.on(part).list().stream())
            .toList();
    boolean valid =
        Stream.concat(AnnotationSet.on(getter).list().stream(), onArguments.stream())
            .anyMatch(annotation -> annotation.type().equals("jakarta.validation.Valid"));
    return (valid && !isComponent(property(getter), context.owner()))
        || onArguments.stream().anyMatch(annotation -> takes(getter, annotation, context));
  }

  private static boolean isComponent(String property, TypeElement record) {
    return record.getRecordComponents().stream()
        .anyMatch(component -> component.getSimpleName().contentEquals(property));
  }

  private static boolean isPlainAssertion(
      ExecutableElement method, AnnotationValues constraint, ReadContext context) {
    String message = constraint.text("message");
    return constraint.type().equals(AnnotationValues.JAKARTA_CONSTRAINTS + "AssertTrue")
        && method.getReturnType().getKind() == TypeKind.BOOLEAN
        && !method.getModifiers().contains(Modifier.PRIVATE)
        && !context.throwsChecked(method)
        && HandOver.isInDefaultGroup(constraint)
        && !message.contains("${")
        && !Constraints.needsProvider(constraint);
  }

  /** The issue stands at the component that the getter is named after, if there is one. */
  private static CheckModel assertion(
      ExecutableElement method, AnnotationValues constraint, TypeElement record) {
    String property = property(method);
    return new CheckModel(
        new ElementLocation(record),
        ClassName.get(record),
        method.getSimpleName().toString(),
        List.of(),
        List.of(),
        new TreeMap<>(),
        isComponent(property, record) ? property : "",
        Issue.CUSTOM,
        Constraints.messageWhenAbsent(constraint).orElse(""),
        false,
        List.of(),
        null);
  }

  /** As in JavaBeans, a name that begins with two capitals keeps them. */
  private static String property(ExecutableElement getter) {
    String name = GETTER.matcher(getter.getSimpleName()).replaceFirst("$1");
    return name.length() > 1 && Character.isUpperCase(name.charAt(1))
        ? name
        : name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
  }
}
