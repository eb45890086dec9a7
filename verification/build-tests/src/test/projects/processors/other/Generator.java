package other;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Writes what each {@link Generate} asks for. */
@SupportedAnnotationTypes("other.Generate")
public final class Generator extends AbstractProcessor {
  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (Element origin : round.getElementsAnnotatedWith(Generate.class)) {
      Generate wish = origin.getAnnotation(Generate.class);
      String name = "late." + wish.name();
      try (Writer file = processingEnv.getFiler().createSourceFile(name, origin).openWriter()) {
        file.write("package late; import dev.assay.annotations.*; " + wish.source());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return true;
  }
}
