package dev.assay.processor.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import dev.assay.processor.Compilations;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DeclarationsTest {

  /**
   * No small source alone brings these about: see {@link AcrossCompilationsTest}, {@code
   * CheckerTest} and {@link InternalFailureTest}, and the incremental builds and older runtimes in
   * build-tests.
   */
  private static final Set<Problem> ELSEWHERE =
      Set.of(
          Problem.NOT_GENERATED,
          Problem.OUTDATED,
          Problem.UNION_TOO_LARGE,
          Problem.STALE_DEFAULTS,
          Problem.OLD_RUNTIME,
          Problem.INTERNAL);

  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.assay.processor.catalogue.Specimen#all")
  void getsExactlyTheMarkedDiagnostics(Specimen specimen) {
    Compilation compilation =
        Compilations.compile(specimen.source(), specimen.options().toArray(new String[0]));
    List<Diagnostic<? extends JavaFileObject>> left = new ArrayList<>(compilation.errors());
    left.addAll(compilation.warnings());
    List<Specimen.Mark> unmet = new ArrayList<>();
    for (Specimen.Mark mark : specimen.marks()) {
      left.stream()
          .filter(diagnostic -> meets(diagnostic, mark))
          .findFirst()
          .ifPresentOrElse(left::remove, () -> unmet.add(mark));
    }
    assertThat(
            Stream.concat(
                unmet.stream().map(mark -> "missing " + mark),
                left.stream().map(diagnostic -> "unexpected " + describe(diagnostic))))
        .as(specimen.title())
        .isEmpty();
  }

  @Test
  void eachProblemHasASource() throws IOException {
    Set<Problem> shown = EnumSet.copyOf(ELSEWHERE);
    Mistake.all().forEach(mistake -> shown.add(mistake.problem()));
    Specimen.all().stream()
        .flatMap(specimen -> specimen.marks().stream())
        .filter(mark -> !mark.entry().equals("JAVAC"))
        .forEach(mark -> shown.add(Problem.valueOf(mark.entry())));
    assertThat(shown).contains(Problem.values());
  }

  /** {@code JAVAC} stands for a diagnostic of the compiler's own. */
  private static boolean meets(
      Diagnostic<? extends JavaFileObject> diagnostic, Specimen.Mark mark) {
    String message = diagnostic.getMessage(Locale.ROOT);
    boolean worded =
        mark.entry().equals("JAVAC")
            ? !message.contains("[assay.")
            : Wording.isOf(Problem.valueOf(mark.entry()), message);
    return worded
        && fileOf(diagnostic).endsWith("Source.java")
        && diagnostic.getLineNumber() == mark.line()
        && mark.texts().stream().allMatch(message::contains);
  }

  private static String describe(Diagnostic<? extends JavaFileObject> diagnostic) {
    return "%s:%d: %s"
        .formatted(
            fileOf(diagnostic), diagnostic.getLineNumber(), diagnostic.getMessage(Locale.ROOT));
  }

  private static String fileOf(Diagnostic<? extends JavaFileObject> diagnostic) {
    return diagnostic.getSource() == null ? "" : diagnostic.getSource().getName();
  }
}
