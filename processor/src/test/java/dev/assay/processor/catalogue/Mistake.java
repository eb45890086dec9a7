package dev.assay.processor.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A row of {@code mistakes.txt}: a problem, a component that has it, and text of its message. */
record Mistake(Problem problem, String component, String text) {
  static List<Mistake> all() throws IOException {
    try (InputStream table = Mistake.class.getResourceAsStream("mistakes.txt")) {
      return new String(table.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" \\| ", -1))
          .map(row -> new Mistake(Problem.valueOf(row[0]), row[1], row[2]))
          .toList();
    }
  }
}
