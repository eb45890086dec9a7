package dev.assay.builds;

import static dev.assay.builds.PublicApi.find;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Checks that the BOM and the compatibility check list every published module. */
class PublishingTest {
  @Test
  void testsAndExamplesAreNotPublished() throws IOException {
    assertThat(PublicApi.modules())
        .contains("runtime")
        .allMatch(module -> module.matches("annotations|runtime|processor|integrations/.*"));
  }

  @Test
  void theBomListsExactlyThePublishedJars() throws IOException {
    List<String> jars =
        PublicApi.modules().stream()
            .map(module -> "assay-" + Path.of(module).getFileName())
            .toList();
    String listed = "<dependency>\\s*<groupId>dev.assay</groupId>\\s*<artifactId>(.*)<";
    assertThat(find(listed, PublicApi.pom("release/bom")))
        .containsExactlyInAnyOrderElementsOf(jars);
  }

  @Test
  void theCompatibilityCheckHasEveryLibrary() throws IOException {
    List<String> libraries = new ArrayList<>(PublicApi.modules());
    // These two are run, and no program is compiled against them.
    libraries.removeAll(List.of("processor", "integrations/cli"));
    assertThat(listInScript("modules")).containsExactlyInAnyOrderElementsOf(libraries);
  }

  @Test
  void theCompatibilityCheckComparesExactlyWhatIsPromised() throws IOException {
    List<String> promised = new ArrayList<>();
    for (String module : PublicApi.modules()) {
      promised.addAll(PublicApi.packages(module));
      promised.addAll(PublicApi.calledByGeneratedCode(module));
    }
    assertThat(listInScript("promised")).containsExactlyInAnyOrderElementsOf(promised);
  }

  private static List<String> listInScript(String name) throws IOException {
    String script = Files.readString(PublicApi.ROOT.resolve("release/check-compatibility"));
    String list = find("(?m)^" + name + "=\\(([^)]*)", script).get(0);
    return find("(\\S+)", list.replaceAll("#.*", ""));
  }
}
