package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;

/** How a compiler or a program ended, and what it printed. */
record Outcome(boolean succeeded, String output) {
  private static final Pattern ERROR =
      Pattern.compile("(?m)^(?:.*?([\\w-]+\\.java:\\d+): )?(?:error|\\d+\\. ERROR): (.*)$");

  /** Returns each error as {@code File.java:LINE message}, or as the message if it has no line. */
  List<String> errors() {
    return ERROR
        .matcher(output)
        .results()
        .map(error -> (error.group(1) == null ? "" : error.group(1) + " ") + error.group(2))
        .toList();
  }

  /** Returns the errors that Assay reported. */
  List<String> tagged() {
    return errors().stream().filter(error -> error.contains("[assay.")).toList();
  }

  List<String> lines() {
    assertThat(succeeded).as(output).isTrue();
    return output.lines().toList();
  }

  void assertSilent() {
    assertThat(lines()).isEmpty();
  }
}
