package dev.assay.processor;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.catalogue.Finding;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.emit.FacadeEmitter;
import dev.assay.processor.model.GeneratedNames;
import dev.assay.processor.read.ElementLocation;
import dev.assay.processor.read.Mirrors;
import dev.assay.processor.read.ModelReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Decides which packages get a facade, and what it names. */
final class Facades {
  static final String NONE = "none";

  private final Output output;
  private final String name;

  /** A parseable type of each package that has one. */
  private final Map<String, TypeElement> origins = new LinkedHashMap<>();

  private final Set<String> done = new HashSet<>();
  private final Set<String> postponed = new HashSet<>();

  Facades(Output output, String name) {
    this.output = output;
    this.name = name;
  }

  void annotation(TypeElement type) {
    origins.putIfAbsent(ClassName.get(type).packageName(), type);
  }

  /** Keeps this round from listing a type's package, which would load each class in it. */
  void postpone(TypeElement type) {
    postponed.add(ClassName.get(type).packageName());
  }

  /**
   * Writes those that are due, or in the last round reports those that could not be. A facade finds
   * the types that it does not name as it finds those of other packages; so one from a dependency,
   * or one that the compiler will not replace, serves as well.
   */
  List<Finding> write(ModelReader reader, boolean last) {
    List<Finding> findings = new ArrayList<>();
    for (Map.Entry<String, TypeElement> entry : origins.entrySet()) {
      String place = entry.getKey();
      if (name.equals(NONE) || done.contains(place) || postponed.remove(place)) {
        continue;
      }
      TypeElement origin = reader.current(entry.getValue());
      if (!Mirrors.isTypeName(name) || output.isUsers(origin, ClassName.get(place, name))) {
        findings.add(new Finding(new ElementLocation(origin), Problem.FACADE, List.of(name)));
      } else if (!last) {
        done.add(place);
        write(ClassName.get(place, name), origin, reader);
      }
    }
    return last ? findings : List.of();
  }

  private void write(ClassName facade, TypeElement origin, ModelReader reader) {
    if (!output.isInDependency(origin, facade)) {
      List<GeneratedNames> types =
          reader.parseableBeside(origin).stream().filter(type -> !output.isRefused(type)).toList();
      output.write(origin, FacadeEmitter.emit(facade, types));
    }
  }
}
