package dev.assay.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual's code to the sources that the build compiles and runs. */
class ManualTest {
  private static final Path ROOT = Path.of("../..");
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?ms)(?:<!-- snippet: ([^#\\s]+)(?:#(\\S+))? -->\\n)?^```(\\w*)\\n(.*?)^```$");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]+)[^)]*\\)");

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")), docs)
          .filter(page -> page.toString().endsWith(".md"))
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachSnippetIsItsSource(Path page) throws IOException {
    for (Matcher block = BLOCK.matcher(read(page)); block.find(); ) {
      if (block.group(1) == null) {
        assertThat(block.group(3))
            .as("a block without a source:%n%s", block.group())
            .isNotIn("java", "xml");
      } else {
        String source = read(ROOT.resolve(block.group(1)));
        String region = block.group(2) == null ? source : region(source, block.group(2));
        assertThat(block.group(4).strip()).isEqualTo(region.stripTrailing().stripIndent().strip());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachLinkLeadsSomewhere(Path page) throws IOException {
    String prose = BLOCK.matcher(read(page)).replaceAll("").replaceAll("`[^`\n]*`", "");
    for (Matcher link = LINK.matcher(prose); link.find(); ) {
      assertThat(page.resolveSibling(link.group(1))).exists();
    }
    if (page.startsWith(ROOT.resolve("docs"))) {
      String link = "(" + ROOT.relativize(page).toString().replace('\\', '/');
      assertThat(read(ROOT.resolve("README.md"))).contains(link);
    }
  }

  private static String region(String source, String name) {
    String marker = "[^\\n]*docs:%s " + Pattern.quote(name) + "(?: -->)?\\n";
    Matcher region =
        Pattern.compile("(?ms)^" + marker.formatted("begin") + "(.*?)^" + marker.formatted("end"))
            .matcher(source);
    assertThat(region.find()).as("the region %s", name).isTrue();
    return region.group(1).replaceAll("(?m)^.*docs:(begin|end) .*\\n", "");
  }

  private static String read(Path file) throws IOException {
    return Files.readString(file).replace("\r\n", "\n");
  }
}
