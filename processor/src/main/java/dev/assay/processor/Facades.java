package dev.assay.processor;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.catalogue.Finding;
import dev.assay.processor.catalogue.ReadProblem;
import dev.assay.processor.emit.FacadeEmitter;
import dev.assay.processor.read.Mirrors;
import dev.assay.processor.read.Reader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/** Decides which packages get a facade, and what it names. */
final class Facades {
  static final String NONE = "none";

  private final ProcessingEnvironment environment;
  private final Output output;
  private final String name;

  /** A parseable type of each package that has one. */
  private final Map<String, String> origins = new LinkedHashMap<>();

  private final Set<String> done = new HashSet<>();

  Facades(ProcessingEnvironment environment, Output output, String name) {
    this.environment = environment;
    this.output = output;
    this.name = name;
  }

  void note(TypeElement type) {
    origins.putIfAbsent(ClassName.get(type).packageName(), type.getQualifiedName().toString());
  }

  /**
   * Writes those that are due, or in the last round reports those that could not be. A facade finds
   * the types of later rounds as it finds those of other packages.
   */
  List<Finding> write(Reader reader, boolean last) {
    List<Finding> findings = new ArrayList<>();
    for (Map.Entry<String, String> entry : origins.entrySet()) {
      TypeElement origin = environment.getElementUtils().getTypeElement(entry.getValue());
      if (name.equals(NONE) || origin == null || done.contains(entry.getKey())) {
        continue;
      }
      if (!Mirrors.isTypeName(name) || output.isUsers(ClassName.get(entry.getKey(), name))) {
        findings.add(new Finding(origin, ReadProblem.FACADE, List.of(name)));
      } else if (!last) {
        done.add(entry.getKey());
        ClassName facade = ClassName.get(entry.getKey(), name);
        // Another compilation's facade serves this one too, and hiding it would be a warning.
        if (output.existing(facade) == null || isInOwnOutput(facade)) {
          PackageElement place = environment.getElementUtils().getPackageOf(origin);
          output.write(origin, FacadeEmitter.emit(facade, reader.parseableIn(place)));
        }
      }
    }
    return last ? findings : List.of();
  }

  private boolean isInOwnOutput(ClassName facade) {
    try {
      environment
          .getFiler()
          .getResource(StandardLocation.CLASS_OUTPUT, facade.packageName(), name + ".class")
          .openInputStream()
          .close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
