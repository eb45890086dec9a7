package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.annotations.Check;
import dev.assay.processor.catalogue.Phrases;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.CheckModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads a record's {@code @Check} methods. */
final class CheckReader {
  private static final TypeName ISSUE = ClassName.get(Issue.class);
  private static final Set<TypeName> ISSUE_LISTS =
      Set.of(
          ParameterizedTypeName.get(ClassName.get(List.class), ISSUE), ClassName.get(Issues.class));

  private CheckReader() {}

  static List<CheckModel> read(ReadContext context) {
    Map<String, TypeMirror> components = new LinkedHashMap<>();
    for (RecordComponentElement component : context.owner().getRecordComponents()) {
      components.put(component.getSimpleName().toString(), component.asType());
    }
    List<CheckModel> checks = new ArrayList<>();
    for (ExecutableElement method :
        ElementFilter.methodsIn(context.owner().getEnclosedElements())) {
      for (AnnotationValues annotation : AnnotationSet.on(method).all(Check.class)) {
        ReadContext at = context.at(method);
        CheckModel check = check(method, annotation, at);
        checkComponents(method, check, components, at);
        if (!at.report().hasErrorHere()) {
          checks.add(check);
        }
      }
    }
    return List.copyOf(checks);
  }

  private static CheckModel check(
      ExecutableElement method, AnnotationValues annotation, ReadContext context) {
    Report report = context.report();
    String name = method.getSimpleName().toString();
    List<String> parameters =
        componentParameters(method).map(p -> p.getSimpleName().toString()).toList();
    boolean returnsIssues = ISSUE_LISTS.contains(Mirrors.typeName(method.getReturnType()));
    if (method.getModifiers().contains(Modifier.PRIVATE)
        || !method.getTypeParameters().isEmpty()
        || context.throwsChecked(method)) {
      report.add(Problem.CHECK_ACCESS, name);
    }
    if (!returnsIssues && method.getReturnType().getKind() != TypeKind.BOOLEAN) {
      report.add(Problem.CHECK_RESULT, name, Mirrors.shortName(method.getReturnType()));
    }
    if (method.getModifiers().contains(Modifier.STATIC) == parameters.isEmpty()) {
      report.add(Problem.CHECK_STATIC, name);
    }
    String at = annotation.text("at");
    if (returnsIssues
        && (annotation.written().contains("code") || annotation.written().contains("message"))) {
      report.add(Problem.CHECK_WORDING, name);
    }
    at = at.isEmpty() && parameters.size() == 1 ? parameters.get(0) : at;
    return new CheckModel(
        new ElementLocation(method),
        ClassName.get(context.owner()),
        name,
        parameters,
        componentParameters(method).map(p -> Mirrors.typeName(p.asType())).toList(),
        contextParameters(method, context),
        at,
        annotation.text("code"),
        annotation.text("message"),
        returnsIssues,
        List.of(),
        null);
  }

  private static Stream<? extends VariableElement> componentParameters(ExecutableElement method) {
    return method.getParameters().stream().filter(parameter -> !Contexts.isMarked(parameter));
  }

  private static SortedMap<Integer, ClassName> contextParameters(
      ExecutableElement method, ReadContext context) {
    SortedMap<Integer, ClassName> classes = new TreeMap<>();
    for (int i = 0; i < method.getParameters().size(); i++) {
      VariableElement parameter = method.getParameters().get(i);
      ClassName type =
          Contexts.isMarked(parameter)
              ? Contexts.classOf(parameter.asType(), parameter.getSimpleName().toString(), context)
              : null;
      if (type != null) {
        classes.put(i, type);
      }
    }
    return Collections.unmodifiableSortedMap(classes);
  }

  private static void checkComponents(
      ExecutableElement method,
      CheckModel check,
      Map<String, TypeMirror> components,
      ReadContext context) {
    Stream.concat(check.parameters().stream(), Stream.of(check.at()))
        .filter(name -> !name.isEmpty() && !components.containsKey(name))
        .forEach(
            name ->
                context
                    .report()
                    .add(
                        Problem.CHECK_COMPONENT,
                        name,
                        context.owner().getSimpleName(),
                        Phrases.suggestion(name, components.keySet())));
    for (VariableElement parameter : componentParameters(method).toList()) {
      TypeMirror given = components.get(parameter.getSimpleName().toString());
      // Unboxing is left out, because a box may be null.
      if (given != null
          && (!context.reader().types.isAssignable(given, parameter.asType())
              || (parameter.asType().getKind().isPrimitive() && !given.getKind().isPrimitive()))) {
        context
            .report()
            .add(Problem.CHECK_PARAMETER, parameter.getSimpleName(), Mirrors.shortName(given));
      }
    }
  }
}
