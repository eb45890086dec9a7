package other;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/** Lists the parseable types, as a generator of documents or of clients would. */
@SupportedAnnotationTypes("dev.assay.annotations.Parseable")
public final class Lister extends AbstractProcessor {
  private final Set<String> names = new TreeSet<>();

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      round.getElementsAnnotatedWith(annotation).forEach(type -> names.add(type.toString()));
    }
    if (round.processingOver()) {
      Filer filer = processingEnv.getFiler();
      try (Writer file =
          filer.createResource(StandardLocation.CLASS_OUTPUT, "", "parseable.txt").openWriter()) {
        file.write(String.join("\n", names));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return false;
  }
}
