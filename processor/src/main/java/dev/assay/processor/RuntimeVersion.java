package dev.assay.processor;

import dev.assay.engine.Release;
import dev.assay.processor.catalogue.Finding;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.read.ElementLocation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Finds a runtime on the compile class path that is too old for the code this processor writes. */
final class RuntimeVersion {
  /** The compiler copies this constant, so it is the version that the processor was built with. */
  private static final String PROCESSOR = Release.VERSION;

  /** The only release without the class {@link Release}. */
  private static final String FIRST = "0.1.0";

  private static final String RELEASE = "dev.assay.engine.Release";

  private RuntimeVersion() {}

  /** Returns the runtime's version if it is older than the processor's. */
  static Optional<String> ifOutdated(Elements elements) {
    TypeElement parser = elements.getTypeElement("dev.assay.Parser");
    if (parser == null) {
      return Optional.empty();
    }
    // The class is not exported, so a runtime on both paths would make its name alone ambiguous.
    ModuleElement module = elements.getModuleOf(parser);
    TypeElement release =
        module != null && !module.isUnnamed()
            ? elements.getTypeElement(module, RELEASE)
            : elements.getTypeElement(RELEASE);
    if (release == null) {
      return Optional.of(FIRST);
    }
    return ElementFilter.fieldsIn(release.getEnclosedElements()).stream()
        .filter(field -> field.getSimpleName().contentEquals("VERSION"))
        .map(field -> String.valueOf(field.getConstantValue()))
        .filter(version -> Release.isOlder(version, PROCESSOR))
        .findFirst();
  }

  /** Returns one error for the round, at its first parseable type, if it has one. */
  static Optional<Finding> error(
      String runtime, Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return annotations.stream()
        .filter(type -> type.getQualifiedName().contentEquals("dev.assay.annotations.Parseable"))
        .flatMap(parseable -> round.getElementsAnnotatedWith(parseable).stream())
        .findFirst()
        .map(
            type ->
                new Finding(
                    new ElementLocation(type), Problem.OLD_RUNTIME, List.of(PROCESSOR, runtime)));
  }
}
