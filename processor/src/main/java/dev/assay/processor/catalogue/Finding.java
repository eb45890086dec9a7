package dev.assay.processor.catalogue;

import java.util.List;
import javax.lang.model.element.Element;

/** A problem, where it stands. */
public record Finding(Element element, Problem problem, List<String> arguments) {
  public String message() {
    return problem.template().formatted(arguments.toArray()) + " [assay." + problem.tag() + "]";
  }
}
