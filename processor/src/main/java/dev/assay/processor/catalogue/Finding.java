package dev.assay.processor.catalogue;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/** A problem, where it stands. */
public record Finding(Element element, Problem problem, List<String> arguments) {
  /** Returns whether this is a warning under {@code @SuppressWarnings} with its tag. */
  public boolean isSuppressed() {
    return problem.isWarning()
        && Stream.iterate(element, Objects::nonNull, Element::getEnclosingElement)
            .map(place -> place.getAnnotation(SuppressWarnings.class))
            .filter(Objects::nonNull)
            .anyMatch(hidden -> List.of(hidden.value()).contains(problem.tag()));
  }

  public String message() {
    return problem.template().formatted(arguments.toArray());
  }
}
