package dev.assay.processor;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Claims Assay's annotations, so that {@code -Xlint:processing} has nothing to say of them. A claim
 * hides them from later processors, which may then not run at all, so it is made only if there are
 * none. Under Gradle it also writes the facades; see {@link GradleFacades}.
 */
@AutoService(Processor.class)
public final class ClaimingProcessor extends AbstractProcessor {
  private final boolean last = isLastOnThePath();

  /** For the compiler. */
  public ClaimingProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("dev.assay.annotations.*", "dev.assay.spi.Generated");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // No later processor is there to lose them.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    GradleFacades.write(processingEnv);
    return last;
  }

  private static boolean isLastOnThePath() {
    try {
      List<URL> lists =
          Collections.list(
              ClaimingProcessor.class
                  .getClassLoader()
                  .getResources("META-INF/services/" + Processor.class.getName()));
      return lists.isEmpty()
          || read(lists.get(lists.size() - 1)).strip().endsWith(ClaimingProcessor.class.getName());
    } catch (IOException e) {
      return false;
    }
  }

  private static String read(URL resource) throws IOException {
    URLConnection connection = resource.openConnection();
    // A cached jar would stay open as long as a build daemon lives.
    connection.setUseCaches(false);
    try (InputStream in = connection.getInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
