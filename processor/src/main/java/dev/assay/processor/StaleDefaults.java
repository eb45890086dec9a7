package dev.assay.processor;

import dev.assay.annotations.PackageDefaults;
import dev.assay.processor.catalogue.Finding;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.read.ElementLocation;
import dev.assay.processor.read.ModelReader;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.PackageElement;
import javax.lang.model.util.ElementFilter;

/**
 * Warns when a {@code package-info.java} with {@code @PackageDefaults} is compiled without the
 * types that depend on it. A processor cannot ask for them, so their parsers would keep the old
 * settings.
 */
final class StaleDefaults {
  private final EarlierOutput earlier;
  private final List<PackageElement> packages = new ArrayList<>();

  StaleDefaults(EarlierOutput earlier) {
    this.earlier = earlier;
  }

  void add(RoundEnvironment round) {
    ElementFilter.packagesIn(round.getRootElements()).stream()
        .filter(root -> root.getAnnotation(PackageDefaults.class) != null)
        .forEach(packages::add);
  }

  /** For the last round only, because listing a package loads the classes of earlier builds. */
  List<Finding> find(ModelReader reader) {
    List<Finding> findings = new ArrayList<>();
    for (PackageElement root : packages) {
      reader
          .compiledInPackage(root)
          .filter(names -> earlier.hasClass(names.parser()))
          .findFirst()
          .ifPresent(
              names ->
                  findings.add(
                      new Finding(
                          new ElementLocation(root),
                          Problem.STALE_DEFAULTS,
                          List.of(names.type().simpleName()))));
    }
    return findings;
  }
}
