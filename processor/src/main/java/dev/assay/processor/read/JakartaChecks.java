package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import dev.assay.Issue;
import dev.assay.processor.constraint.Constraints;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.CheckModel;
import dev.assay.processor.model.ProviderCheck;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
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
    return method.getParameters().isEmpty()
        && !method.getModifiers().contains(Modifier.STATIC)
        && GETTER.matcher(method.getSimpleName()).matches()
        && (annotation.isJakartaConstraint() || HandOver.isForProvider(annotation, context));
  }

  static List<CheckModel> read(ReadContext context) {
    TypeElement record = context.owner();
    boolean secret = Secrecy.holdsSecret(record.asType());
    List<CheckModel> checks = new ArrayList<>();
    Set<String> handedOver = new HashSet<>();
    for (TypeElement type : Mirrors.withInterfaces(record)) {
      for (AnnotationValues constraint :
          AnnotationSet.on(type).only(each -> HandOver.isForProvider(each, context)).list()) {
        HandOver.requireProvider(constraint, context);
        if (handedOver.add("")) {
          checks.add(
              HandOver.check(
                  new ProviderCheck(ProviderCheck.Target.RECORD, "", false, secret),
                  List.of(),
                  record,
                  record));
        }
      }
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        boolean accessor = type.equals(record) && ComponentAnnotations.isAccessor(record, method);
        for (AnnotationValues constraint :
            AnnotationSet.on(method)
                .only(each -> !accessor && takes(method, each, context))
                .list()) {
          String property = property(method);
          if (isPlainAssertion(method, constraint, context)) {
            checks.add(assertion(method, constraint, record));
          } else {
            HandOver.requireProvider(
                constraint, type.equals(record) ? context.at(method) : context);
            if (handedOver.add(property)) {
              checks.add(
                  HandOver.check(
                      new ProviderCheck(ProviderCheck.Target.GETTER, property, false, secret),
                      List.of(),
                      record,
                      record));
            }
          }
        }
      }
    }
    return checks;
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
    boolean named =
        record.getRecordComponents().stream()
            .anyMatch(component -> component.getSimpleName().contentEquals(property));
    return new CheckModel(
        new ElementLocation(record),
        ClassName.get(record),
        method.getSimpleName().toString(),
        List.of(),
        List.of(),
        new TreeMap<>(),
        named ? property : "",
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
