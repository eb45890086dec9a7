package dev.assay.processor;

import dev.assay.processor.catalogue.Finding;
import dev.assay.processor.read.ElementLocation;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Prints findings, each once. */
final class Messages {
  private final Messager messager;
  private final boolean eclipse;
  private final Set<Finding> printed = new HashSet<>();

  Messages(Messager messager, boolean eclipse) {
    this.messager = messager;
    this.eclipse = eclipse;
  }

  void print(Finding finding) {
    if (isSuppressed(finding) || !printed.add(finding)) {
      return;
    }
    Element place = ElementLocation.elementOf(finding.location());
    String message = finding.message();
    if (eclipse && hasNoLineInEclipse(place)) {
      message = nameOf(place) + ": " + message;
      while (hasNoLineInEclipse(place)
          && place.getEnclosingElement() instanceof TypeElement outer) {
        place = outer;
      }
    }
    Diagnostic.Kind kind =
        finding.problem().isWarning() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
    messager.printMessage(kind, message, place);
  }

  /** Returns whether a finding is a warning under {@code @SuppressWarnings} with its tag. */
  private static boolean isSuppressed(Finding finding) {
    Element element = ElementLocation.elementOf(finding.location());
    return finding.problem().isWarning()
        && Stream.iterate(element, Objects::nonNull, Element::getEnclosingElement)
            .map(place -> place.getAnnotation(SuppressWarnings.class))
            .filter(Objects::nonNull)
            .anyMatch(hidden -> List.of(hidden.value()).contains(finding.problem().tag()));
  }

  /** Eclipse's compiler gives a message on one of these neither a file nor a line. */
  private static boolean hasNoLineInEclipse(Element element) {
    return switch (element.getKind()) {
      case RECORD, RECORD_COMPONENT, ENUM_CONSTANT -> true;
      case FIELD ->
          element.getEnclosingElement() instanceof TypeElement owner
              && owner.getKind() == ElementKind.RECORD;
      default -> false;
    };
  }

  private static String nameOf(Element element) {
    return element instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : element.getEnclosingElement() + "." + element.getSimpleName();
  }
}
