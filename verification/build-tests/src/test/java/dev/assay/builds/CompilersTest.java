package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Every compiler gives the same result for a model that has annotations in all places. */
class CompilersTest {
  @TempDir static Path root;
  private static Project javac;
  private static Project eclipse;

  @BeforeAll
  static void compile() throws IOException {
    // No processor claims the annotations of JSpecify, Jakarta and Jackson.
    javac = broad("javac").options("-Xlint:all,-processing", "-Werror");
    javac.compile(Tool.JAVAC).assertSilent();
    eclipse = broad("eclipse");
    eclipse.compile(Tool.ECJ).assertSilent();
  }

  private static Project broad(String folder) throws IOException {
    return new Project(root.resolve(folder)).copy("broad").dependsOn(Libraries.FOREIGN);
  }

  @ParameterizedTest
  @CsvFileSource(files = "src/test/projects/broad/cases.txt", delimiter = '|')
  void noConstraintIsLost(String type, String json, String expected) {
    assertThat(javac.load().parse("broad." + type, json)).as("javac").isEqualTo(expected);
    assertThat(eclipse.load().parse("broad." + type, json)).as("Eclipse").isEqualTo(expected);
  }

  @Test
  void eclipseGeneratesTheSameSources() throws IOException {
    assertGeneratesAsJavac(eclipse);
  }

  @Test
  void theNewestJdkGeneratesTheSameSourcesWithoutWarnings() throws IOException {
    Project newest = broad("newest").options("-Xlint:all,-processing", "-Werror");
    newest.compile(Jdk.newest(18)).assertSilent();
    assertGeneratesAsJavac(newest);
  }

  private static void assertGeneratesAsJavac(Project other) throws IOException {
    Map<String, String> expected = javac.generatedSources();
    Map<String, String> actual = other.generatedSources();
    assertThat(actual.keySet()).contains("broad/Parsers.java").isEqualTo(expected.keySet());
    assertThat(actual.keySet())
        .filteredOn(file -> !actual.get(file).equals(expected.get(file)))
        .as("files that differ")
        .isEmpty();
  }

  @Test
  void errorsAreTheSame() throws IOException {
    Outcome expected = faulty("javac").compile(Tool.JAVAC);
    List<String> lines = Files.readAllLines(Path.of("src/test/projects/faulty/faulty/Faults.java"));
    List<String> marked =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).endsWith("// error"))
            .mapToObj(i -> "Faults.java:" + (i + 1))
            .toList();
    assertThat(expected.errors())
        .allMatch(error -> error.contains("[assay."))
        .map(error -> error.substring(0, error.indexOf(' ')))
        .containsExactlyInAnyOrderElementsOf(marked);

    // Eclipse's compiler has no lines for records, so there the message names the place.
    List<String> inEclipse = faulty("eclipse").compile(Tool.ECJ).errors();
    assertThat(withoutPlaces(inEclipse))
        .containsExactlyInAnyOrderElementsOf(withoutPlaces(expected.errors()));
    assertThat(inEclipse)
        .allMatch(error -> error.startsWith("Faults.java:"))
        .filteredOn(error -> !marked.contains(error.substring(0, error.indexOf(' '))))
        .allMatch(error -> error.contains(" faulty.Faults."))
        .anyMatch(error -> error.contains(" faulty.Faults.Components.crossed: "));

    assertThat(faulty("newest").compile(Jdk.newest(18)).errors())
        .containsExactlyInAnyOrderElementsOf(expected.errors());
  }

  private static List<String> withoutPlaces(List<String> errors) {
    return errors.stream().map(e -> e.replaceFirst("^\\S+ (faulty\\.\\S+: )?", "")).toList();
  }

  private static Project faulty(String folder) throws IOException {
    return new Project(root.resolve("faulty-" + folder)).copy("faulty");
  }
}
