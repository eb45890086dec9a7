package dev.assay;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the runtime to docs/architecture.md, by the dependencies that jdeps finds. */
class ArchitectureTest {
  /** The internal packages. Each may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "scalar",
          "format",
          "match",
          "report",
          "engine",
          "distinct",
          "convert",
          "source",
          "text",
          "stream",
          "schema",
          "cursor",
          "parser",
          "rule",
          "write");

  /**
   * For each source file, such as {@code engine.Frame} or {@code Issue}, the files that it uses.
   */
  private static final Map<String, Set<String>> USES = runJdeps();

  @Test
  void theLargestCycleHasAtMost35Files() {
    Set<String> largest =
        USES.keySet().stream()
            .map(ArchitectureTest::cycleOf)
            .max(Comparator.comparing(Set::size))
            .orElseThrow();
    assertThat(largest).contains("Parser", "spi.Cursor").hasSizeLessThanOrEqualTo(35);
  }

  @Test
  void internalPackagesPointOneWay() {
    USES.forEach(
        (file, used) -> {
          if (!isExported(file)) {
            assertThat(LAYERS).contains(packageOf(file));
            List<String> allowed = LAYERS.subList(0, LAYERS.indexOf(packageOf(file)) + 1);
            assertThat(used)
                .as(file)
                .allMatch(other -> isExported(other) || allowed.contains(packageOf(other)));
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"Issue", "Result", "Options", "Patch", "IpNetwork"})
  void valuesReachNoInputAndNoParser(String value) {
    assertThat(reachableFrom(value))
        .doesNotContain("Input", "Parser", "engine.ParseContext", "engine.SourceReader");
  }

  @Test
  void nothingBelowTheCursorReachesAParser() {
    List<String> below = LAYERS.subList(0, LAYERS.indexOf("cursor"));
    for (String file : USES.keySet()) {
      if (below.contains(packageOf(file)) || file.equals("Input")) {
        assertThat(reachableFrom(file)).as(file).doesNotContain("Parser", "spi.Cursor");
      }
    }
  }

  @Test
  void onlyTheFallbackMatcherRunsRegularExpressions() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.assay.match")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "a regular expression runs",
                (JavaMethodCall call) ->
                    call.getTargetOwner().getPackageName().equals("java.util.regex")
                        && !List.of("compile", "pattern", "flags").contains(call.getName())))
        .check(new ClassFileImporter().importPath("target/classes"));
  }

  private static boolean isExported(String file) {
    return packageOf(file).isEmpty() || packageOf(file).equals("spi");
  }

  private static String packageOf(String file) {
    return file.substring(0, Math.max(0, file.lastIndexOf('.')));
  }

  private static Set<String> cycleOf(String file) {
    Set<String> cycle = reachableFrom(file);
    cycle.removeIf(other -> !reachableFrom(other).contains(file));
    return cycle;
  }

  private static Set<String> reachableFrom(String start) {
    assertThat(USES).containsKey(start);
    Set<String> reached = new TreeSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      String file = pending.pop();
      if (reached.add(file)) {
        pending.addAll(USES.get(file));
      }
    }
    return reached;
  }

  private static Map<String, Set<String>> runJdeps() {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    // Without its module descriptor, the code needs no module path.
    String[] arguments = {"-verbose:class", "-filter:none", "target/classes/dev"};
    assertThat(ToolProvider.findFirst("jdeps").orElseThrow().run(writer, writer, arguments))
        .isZero();
    Map<String, Set<String>> uses = new TreeMap<>();
    Matcher edge =
        Pattern.compile(
                "dev\\.assay\\.([\\w.]+)\\S*\\s+-> (?:dev\\.assay\\.(?!annotations)([\\w.]+))?")
            .matcher(output.toString());
    while (edge.find()) {
      Set<String> used = uses.computeIfAbsent(edge.group(1), file -> new TreeSet<>());
      if (edge.group(2) != null) {
        used.add(edge.group(2));
      }
    }
    return uses;
  }
}
