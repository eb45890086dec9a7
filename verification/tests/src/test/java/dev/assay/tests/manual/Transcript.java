package dev.assay.tests.manual;

import static java.util.stream.Collectors.joining;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A block of the manual that shows inputs, with an empty line between them. Each is followed by its
 * value or its issues as a comment.
 */
final class Transcript {
  private Transcript() {}

  /**
   * Returns the block with the results that its inputs really give.
   *
   * @param marked a class below {@code dev.assay.tests}, and the source unless that is JSON
   */
  static String replay(String marked, String shown) {
    String[] words = marked.split(" ", -1);
    Parser<?> parser = parserOf("dev.assay.tests." + words[0]);
    String source = words.length > 1 ? words[1] : "json";
    String comment = source.equals("json") ? "// " : "# ";
    return Stream.of(shown.split("\n\n", -1))
        .map(example -> example.lines().filter(line -> !line.startsWith(comment)).toList())
        .map(
            lines ->
                String.join("\n", lines) + asComment(parser.parse(input(source, lines)), comment))
        .collect(joining("\n\n"));
  }

  private static Parser<?> parserOf(String className) {
    try {
      return Parser.forType(Class.forName(className));
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException("The manual names no class: " + className, e);
    }
  }

  private static Input input(String source, List<String> lines) {
    return switch (source) {
      case "json" -> Input.json(String.join("\n", lines));
      case "form" -> Input.form(String.join("", lines));
      case "env" -> Input.env(pairs(lines), "APP");
      case "strings" -> Input.strings(pairs(lines));
      default -> throw new IllegalArgumentException("The manual names no source: " + source);
    };
  }

  private static Map<String, String> pairs(List<String> lines) {
    Map<String, String> pairs = new LinkedHashMap<>();
    lines.stream().map(line -> line.split("=", 2)).forEach(pair -> pairs.put(pair[0], pair[1]));
    return pairs;
  }

  private static String asComment(Result<?> result, String comment) {
    String text =
        result.fold(value -> "✓ " + value, issues -> issues.pretty().replaceAll("(?m)^ \\*", "✗"));
    return text.lines().map(line -> "\n" + comment + line).collect(joining());
  }
}
