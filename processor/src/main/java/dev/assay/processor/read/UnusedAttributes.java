package dev.assay.processor.read;

import dev.assay.annotations.IssueMessage;
import dev.assay.annotations.Transform;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.AnnotationValues;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Warns of the attributes of a {@code @ConstraintSet} that have no effect. */
final class UnusedAttributes {
  private UnusedAttributes() {}

  static void check(TypeElement set, Report report) {
    List<ExecutableElement> members = ElementFilter.methodsIn(set.getEnclosedElements());
    Set<String> names =
        members.stream()
            .map(member -> member.getSimpleName().toString())
            .collect(Collectors.toSet());
    List<AnnotationValues> contents = AnnotationSet.on(set).list();
    for (ExecutableElement member : members) {
      String name = member.getSimpleName().toString();
      if (!isForwarded(set, name)
          && contents.stream().noneMatch(annotation -> takes(annotation, name, names))) {
        report
            .at(new ElementLocation(member))
            .add(Problem.ATTRIBUTE_UNUSED, name, set.getSimpleName());
      }
    }
  }

  /** Returns whether a set inside this one has an attribute of the name, and does not write it. */
  private static boolean isForwarded(TypeElement set, String attribute) {
    return AnnotationReader.defaultedInInnerSets(set).contains(attribute);
  }

  private static boolean takes(AnnotationValues annotation, String attribute, Set<String> all) {
    if (AnnotationReader.isUnresolved(annotation)) {
      return true;
    }
    String member = SetUse.textMember(annotation);
    if (attribute.equals(SetUse.MESSAGE)
        && (annotation.values().containsKey(SetUse.MESSAGE)
            || annotation.is(IssueMessage.class)
            || annotation.is(Transform.class))) {
      return true;
    }
    if (annotation.bundle() == null
        && annotation.values().get(member) instanceof String text
        && text.contains("{" + attribute + "}")
        && !(member.equals(SetUse.MESSAGE) && annotation.written().contains(attribute))) {
      return true;
    }
    if (!SetUse.namesUserClass(annotation)) {
      return false;
    }
    SetUse.NamedClass named = SetUse.NamedClass.of(annotation);
    TypeElement rule = Mirrors.element(named.type());
    Set<String> inner = named.set() == null ? Set.of() : named.set().attributes().keySet();
    // If a component of the rule matches no attribute, no warning is needed: each use of the set
    // gets an error that lists the attributes.
    return rule != null
        && UserConstructors.takesComponents(rule, all)
        && rule.getRecordComponents().stream()
            .anyMatch(
                component -> {
                  String name = component.getSimpleName().toString();
                  return !Contexts.isMarked(component)
                      && !inner.contains(name)
                      && (name.equals(attribute) || !all.contains(name));
                });
  }
}
