package dev.assay.tests.manual;

import static dev.assay.tests.manual.ManualPage.ROOT;
import static dev.assay.tests.manual.ManualPage.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual's code to the sources that the build compiles and runs. */
class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)(<!-- snippet: \\S+ -->\\n)?^```(\\w*)\\n.*?^```$");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")), docs)
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachSnippetIsItsSource(Path page) {
    new ManualPage(page).checkBlocks("snippet", (source, shown) -> snippet(source));
    assertThat(BLOCK.matcher(read(page)).results().filter(block -> block.group(1) == null))
        .as("the languages of the blocks without a source")
        .extracting(block -> block.group(2))
        .doesNotContain("java", "xml");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachInputGivesTheResultThatIsShown(Path page) {
    new ManualPage(page).checkBlocks("parses", Transcript::replay);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachLinkLeadsSomewhere(Path page) {
    for (Matcher link = LINK.matcher(prose(page).replaceAll("`[^`\n]*`", "")); link.find(); ) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as("the headings of %s", target).contains(link.group(2));
      }
    }
    if (page.startsWith(ROOT.resolve("docs"))) {
      String link = "(" + ROOT.relativize(page).toString().replace('\\', '/');
      assertThat(read(ROOT.resolve("README.md"))).contains(link);
    }
  }

  private static String prose(Path page) {
    return BLOCK.matcher(read(page)).replaceAll("");
  }

  private static Stream<String> anchors(Path page) {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'));
  }

  /** Returns a whole file, or for {@code file#name} its region of that name. */
  private static String snippet(String source) {
    String[] parts = source.split("#", 2);
    String text = read(ROOT.resolve(parts[0]));
    return (parts.length == 1 ? text : region(text, parts[1]))
        .replaceAll("(?m)^.*docs:(begin|end) .*\\n", "")
        .stripTrailing()
        .stripIndent()
        .strip();
  }

  private static String region(String source, String name) {
    String marker = "[^\\n]*docs:%s " + Pattern.quote(name) + "(?: -->)?\\n";
    Matcher region =
        Pattern.compile("(?ms)^" + marker.formatted("begin") + "(.*?)^" + marker.formatted("end"))
            .matcher(source);
    assertThat(region.find()).as("the region %s", name).isTrue();
    return region.group(1);
  }
}
