package dev.assay.llm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Parser;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.tools.ToolProvider;

/** Writes and compiles seeded records, unions and tuples that use each other. */
final class RandomModels {
  /** Their constraints hold of the values that {@link RandomReplies} writes. */
  private static final List<String> SCALARS =
      List.of(
          "String",
          "@Size(min = 2, max = 40) String",
          "@Matches(\"w[0-9]+w\") String",
          "@NotBlank @Trim String",
          "Integer",
          "@Min(1) @Max(99) Integer",
          "@Positive Double",
          "@MultipleOf(1) BigDecimal",
          "Long",
          "Boolean",
          "Colour",
          "Level",
          "@Epoch(java.time.temporal.ChronoUnit.SECONDS) Instant");

  private final Random random = new Random(1);
  private final StringBuilder source =
      new StringBuilder(
          """
      package generated;
      import dev.assay.Patch;
      import dev.assay.annotations.*;
      import java.math.*;
      import java.time.*;
      import java.util.*;
      enum Colour { RED, GREEN, @Fallback OTHER }
      @Parseable(tagType = int.class) enum Level { @Name("1") LOW, @Name("2") HIGH }
      @Parseable record Page<T>(List<T> items) {}
      @Parseable record Part(String inner, Optional<Integer> count) {}
      """);
  private int current;

  private RandomModels() {}

  static List<Parser<?>> compile(int count, Path folder)
      throws IOException, ClassNotFoundException {
    RandomModels models = new RandomModels();
    for (; models.current < count; models.current++) {
      models.source.append(models.declaration("M" + models.current)).append('\n');
    }
    Path file = Files.writeString(folder.resolve("Models.java"), models.source);
    String[] arguments = {
      "-d",
      folder.toString(),
      "-cp",
      System.getProperty("java.class.path"),
      "-processor",
      "dev.assay.processor.AssayProcessor",
      file.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    ClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, RandomModels.class.getClassLoader());
    List<Parser<?>> parsers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parsers.add(Parser.forType(loader.loadClass("generated.M" + i)));
    }
    return parsers;
  }

  private String declaration(String name) {
    return switch (random.nextInt(10)) {
      case 0 ->
          "@Parseable(shape = Shape.TUPLE) record %s(%s a, Optional<%s> b) {}"
              .formatted(name, type(1), type(1));
      case 1 -> "@Parseable(shape = Shape.VALUE) record %s(%s value) {}".formatted(name, type(1));
      case 2, 3 -> union(name);
      default ->
          "/** About it. */ @Parseable(unknown = Unknown.REJECT) record %s(%s) {}"
              .formatted(name, components("c", name));
    };
  }

  private String union(String name) {
    String style =
        pick(
            List.of(
                "discriminator = \"type\"",
                "discriminator = \"type\", content = \"data\"",
                "wrapped = true",
                "untagged = true"));
    String more =
        style.startsWith("untagged")
            ? ""
            : "record C() implements %s {} @Fallback record D(@Rest Map<String, Object> all) implements %<s {}"
                .formatted(name);
    return "@Parseable(%s) sealed interface %s { record A(String a, %s) implements %2$s {} record B(String b, %s) implements %2$s {} %s }"
        .formatted(style, name, components("a", name), components("b", name), more);
  }

  private String components(String prefix, String self) {
    List<String> components = new ArrayList<>();
    for (int i = 0, count = 1 + random.nextInt(3); i < count; i++) {
      String component =
          switch (random.nextInt(14)) {
            case 0, 1 -> "Optional<" + type(2) + ">";
            case 2 -> "@Default(\"[]\") List<" + type(1) + ">";
            case 3 -> "@Default(\"3\") Optional<Integer>";
            case 4 -> "Patch<Optional<" + type(1) + ">>";
            case 5 -> "@Flatten(prefix = \"" + prefix + i + "_\") Part";
            case 6 -> pick(List.of("List<%s>", "Optional<%s>")).formatted(self);
            case 7 -> "@Description(\"Here\") " + type(2);
            default -> type(2);
          };
      components.add(component + " " + prefix + i);
    }
    return String.join(", ", components);
  }

  private String type(int depth) {
    return switch (depth == 0 ? 9 : random.nextInt(10)) {
      case 0 -> "List<" + type(depth - 1) + ">";
      case 1 ->
          "Map<" + pick(List.of("String", "@Size(min = 2) String")) + ", " + type(depth - 1) + ">";
      case 2 -> "Page<" + type(depth - 1) + ">";
      case 3, 4 -> current == 0 ? "Part" : "M" + random.nextInt(current);
      default -> pick(SCALARS);
    };
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
