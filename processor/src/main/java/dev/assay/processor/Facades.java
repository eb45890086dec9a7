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

/** Writes each package's {@code Parsers} class, which lists the package's parseable types. */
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

  /** Records that the package of a parseable type needs a facade. */
  void add(TypeElement type) {
    origins.putIfAbsent(ClassName.get(type).packageName(), type);
  }

  /** Keeps this round from listing a type's package, which would load each class in it. */
  void postpone(TypeElement type) {
    postponed.add(ClassName.get(type).packageName());
  }

  /**
   * Writes the facades that are due, and in the last round reports those whose name is taken. A
   * facade looks up unlisted types by reflection, so an older one that cannot be replaced still
   * works.
   */
  List<Finding> write(ModelReader reader, boolean last) {
    List<Finding> findings = new ArrayList<>();
    for (Map.Entry<String, TypeElement> entry : origins.entrySet()) {
      String packageName = entry.getKey();
      if (name.equals(NONE) || done.contains(packageName) || postponed.remove(packageName)) {
        continue;
      }
      TypeElement origin = reader.current(entry.getValue());
      if (!Mirrors.isTypeName(name)
          || output.isUserClass(origin, ClassName.get(packageName, name))) {
        findings.add(new Finding(new ElementLocation(origin), Problem.FACADE, List.of(name)));
      } else if (!last) {
        done.add(packageName);
        write(ClassName.get(packageName, name), origin, reader);
      }
    }
    return last ? findings : List.of();
  }

  private void write(ClassName facade, TypeElement origin, ModelReader reader) {
    if (!output.isInDependency(origin, facade)) {
      List<GeneratedNames> types =
          reader.parseableInPackageOf(origin).stream()
              .filter(type -> !output.isRefused(type))
              .toList();
      output.writeFacade(
          origin, FacadeEmitter.emit(facade, types, type -> reader.writerOf(type, origin)));
    }
  }
}
