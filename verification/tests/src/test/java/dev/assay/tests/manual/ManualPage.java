package dev.assay.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A page of the manual. A comment such as {@code <!-- output: summary -->} before a code block says
 * where its content comes from. Under {@code -Dmanual.refresh}, blocks are rewritten, not compared.
 */
public record ManualPage(Path file) {
  static final Path ROOT = Path.of("../..");

  /** Returns the page at a path from the project's root. */
  public static ManualPage at(String path) {
    return new ManualPage(ROOT.resolve(path));
  }

  /** Checks that the block marked {@code output: name} holds this text. */
  public void shows(String name, Object output) {
    assertThat(read(file)).contains("<!-- output: " + name + " -->");
    checkBlocks("output", (marked, shown) -> marked.equals(name) ? output.toString() : shown);
  }

  /** Checks each block of one kind against what follows from its comment and its content. */
  void checkBlocks(String kind, BinaryOperator<String> content) {
    String page = read(file);
    StringBuilder refreshed = new StringBuilder();
    Matcher block =
        Pattern.compile("(?ms)^(<!-- " + kind + ": ([^\\n]+) -->\\n```\\w*\\n)(.*?)^```$")
            .matcher(page);
    while (block.find()) {
      String expected = content.apply(block.group(2), block.group(3)).stripTrailing() + "\n";
      if (!Boolean.getBoolean("manual.refresh")) {
        assertThat(block.group(3)).as("%s in %s", block.group(2), file).isEqualTo(expected);
      }
      block.appendReplacement(refreshed, "$1" + Matcher.quoteReplacement(expected) + "```");
    }
    if (!page.contentEquals(block.appendTail(refreshed))) {
      write(refreshed);
    }
  }

  private void write(CharSequence text) {
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String read(Path file) {
    try {
      return Files.readString(file).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
