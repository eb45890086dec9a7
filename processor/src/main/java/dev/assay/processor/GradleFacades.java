package dev.assay.processor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.util.Elements;

/**
 * Passes each {@code Parsers} class from {@link AssayProcessor} to {@link ClaimingProcessor} when
 * Gradle compiles.
 *
 * <p>Gradle classes a processor as isolating, if each file that it writes comes from one type, or
 * as aggregating. Parsers need the first, since Gradle shows an aggregating processor unchanged
 * records only as class files, which hide constraints. A facade lists a package, and so needs the
 * second.
 */
final class GradleFacades {
  /** The sources that wait, by class name. Both processors of a compilation share its elements. */
  private static final Map<Elements, Map<String, String>> WAITING =
      Collections.synchronizedMap(new WeakHashMap<>());

  private GradleFacades() {}

  static boolean isGradle(ProcessingEnvironment environment) {
    return environment.getClass().getName().startsWith("org.gradle.");
  }

  static void add(ProcessingEnvironment environment, String name, String source) {
    WAITING
        .computeIfAbsent(environment.getElementUtils(), unused -> new LinkedHashMap<>())
        .put(name, source);
  }

  /** Writes the facades that wait, as files of the processor that this environment belongs to. */
  static void write(ProcessingEnvironment environment) {
    Map<String, String> waiting = WAITING.remove(environment.getElementUtils());
    for (Map.Entry<String, String> facade :
        waiting == null ? Set.<Map.Entry<String, String>>of() : waiting.entrySet()) {
      try (Writer file = environment.getFiler().createSourceFile(facade.getKey()).openWriter()) {
        file.write(facade.getValue());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
