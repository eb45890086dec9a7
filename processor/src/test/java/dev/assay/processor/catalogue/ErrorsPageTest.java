package dev.assay.processor.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ErrorsPageTest {
  private static final Pattern ENTRY =
      Pattern.compile("(?m)^- `(assay\\.[^`]+)`(?: \\(warning\\))?: .+\\. .+\\.$");

  @Test
  void thePageHasACauseAndACureForEachTagAndNoOther() throws IOException {
    String page = Files.readString(Path.of("../docs/reference/errors.md")).replace("\r\n", "\n");
    assertThat(ENTRY.matcher(page.replace("\n  ", " ")).results().map(entry -> entry.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Problem.values()).map(Problem::tag).distinct().toList());
  }
}
