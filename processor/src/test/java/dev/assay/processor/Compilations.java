package dev.assay.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.tools.Diagnostic;

/** Compiles small sources with the real compiler and the processor. */
public final class Compilations {
  /** On the source's first line, so that line numbers are those of the text. */
  private static final String HEADER =
      "package test; import dev.assay.*; import dev.assay.annotations.*; import java.math.*;"
          + " import java.net.*; import java.time.*; import java.util.*;"
          + " import java.util.function.*; import org.jspecify.annotations.Nullable; ";

  private Compilations() {}

  /** Compiles top-level declarations as one file, with further options for the compiler. */
  public static Compilation compile(String source, String... options) {
    List<String> all = new ArrayList<>(List.of("-Xlint:all,-processing,-auxiliaryclass,-path"));
    all.addAll(List.of(options));
    return Compiler.javac()
        .withProcessors(new AssayProcessor(), new ClaimingProcessor())
        .withOptions(all)
        .compile(JavaFileObjects.forSourceString("test.Source", HEADER + source));
  }

  /** Asserts that a source and what is generated for it compile without a warning. */
  public static Compilation assertClean(String source, String... options) {
    Compilation compilation = compile(source, options);
    assertThat(compilation.errors()).isEmpty();
    assertThat(compilation.warnings()).isEmpty();
    return compilation;
  }

  /**
   * Asserts one error or warning on each line that ends in {@code // here} and none elsewhere, each
   * of them this problem, and returns their messages in the order of the lines.
   */
  public static List<String> assertReports(Problem problem, String source, String... options) {
    Compilation compilation = compile(source, options);
    List<Diagnostic<?>> found = new ArrayList<>(compilation.errors());
    found.addAll(problem.isWarning() ? compilation.warnings() : List.of());
    found.sort(Comparator.comparingLong(Diagnostic::getLineNumber));
    List<String> lines = source.lines().toList();
    List<Long> marked =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).endsWith("// here"))
            .mapToObj(i -> i + 1L)
            .toList();
    List<String> messages = found.stream().map(d -> d.getMessage(Locale.ROOT)).toList();
    assertThat(marked).as("marked lines").isNotEmpty();
    assertThat(found.stream().map(Diagnostic::getLineNumber))
        .as("lines of %s", messages)
        .containsExactlyInAnyOrderElementsOf(marked);
    assertThat(messages).allMatch(message -> Wording.isOf(problem, message), problem.name());
    return messages;
  }
}
