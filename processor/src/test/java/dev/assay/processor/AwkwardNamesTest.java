package dev.assay.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** Whatever a legal model calls things, it compiles cleanly or gets a tagged error. */
class AwkwardNamesTest {
  /** {@code -Dmodels=500} searches further. */
  private static final int MODELS = Integer.getInteger("models", 25);

  @Test
  void randomModels() {
    List<RandomModel> models =
        new ArrayList<>(IntStream.range(0, MODELS).mapToObj(RandomModel::new).toList());
    // A tagged error keeps all generated code from being compiled, so those models are set aside.
    Compilation compilation = compile(models);
    while (removeRefused(models, compilation)) {
      compilation = compile(models);
    }
    assertThat(
            compilation.diagnostics().stream()
                .map(found -> found.toString().lines().limit(2).toList()))
        .isEmpty();
    assertThat(models).as("most models are accepted").hasSizeGreaterThan(MODELS * 3 / 4);
  }

  private static boolean removeRefused(List<RandomModel> models, Compilation compilation) {
    List<String> files =
        compilation.errors().stream()
            .filter(
                error ->
                    error.getMessage(Locale.ROOT).matches("(?s).*\\[assay\\.(?!internal)[a-z-]+]"))
            .map(error -> error.getSource().getName())
            .toList();
    return models.removeIf(
        model ->
            files.stream()
                .anyMatch(file -> file.contains(model.packageName().replace('.', '/') + "/")));
  }

  @Test
  void componentsNamedAsTheTypesThatApplyAPatch() {
    Compilations.assertClean(
        """
        @Parseable @Derive(name = "Change", partial = true)
        record Release(int Patch, String Result, boolean Optional, Optional<Release> Release,
            int ReleaseParser, int ReleaseValidator, @Rest Map<String, String> Map, int java, int dev) {}
        """);
  }

  @Test
  void typesNamedAsTheConstantsOfAParser() {
    Compilations.assertClean(
        """
        enum INSTANCE { A }
        enum in { A }
        @Parseable record KEYS(@Default("A") INSTANCE kind, @Default("A") in other) {
          @Check static boolean fits(INSTANCE kind) { return true; }
        }
        """);
  }

  @Test
  void twoTypesOfOneNameUnderAPackageNamedAsAVariable() {
    String imports = "import dev.assay.annotations.*; ";
    Compilation compilation =
        compileFiles(
            List.of(
                JavaFileObjects.forSourceString(
                    "in.a.Item",
                    "package in.a; "
                        + imports
                        + "@Parseable public record Item(in.b.Item other, in.c.Item third) {}"),
                JavaFileObjects.forSourceString(
                    "in.b.Item",
                    "package in.b; "
                        + imports
                        + "@Parseable public record Item(@Default(\"A\") in.c.Item kind) {}"),
                JavaFileObjects.forSourceString(
                    "in.c.Item", "package in.c; public enum Item { A }")));
    assertThat(compilation.diagnostics()).isEmpty();
  }

  private static Compilation compile(List<RandomModel> models) {
    return compileFiles(models.stream().map(AwkwardNamesTest::file).toList());
  }

  private static Compilation compileFiles(List<JavaFileObject> files) {
    return Compiler.javac()
        .withProcessors(new AssayProcessor(), new ClaimingProcessor())
        .withOptions("-Xlint:all,-processing,-auxiliaryclass,-path", "-Xmaxerrs", "1000")
        .compile(files);
  }

  private static JavaFileObject file(RandomModel model) {
    return JavaFileObjects.forSourceString(model.packageName() + ".Source", model.source());
  }
}
