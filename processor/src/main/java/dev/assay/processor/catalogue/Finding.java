package dev.assay.processor.catalogue;

import dev.assay.processor.model.Location;
import java.util.List;

/** A problem with its location and the arguments of its message. */
public record Finding(Location location, Problem problem, List<String> arguments) {

  public String message() {
    return problem.template().formatted(arguments.toArray());
  }
}
