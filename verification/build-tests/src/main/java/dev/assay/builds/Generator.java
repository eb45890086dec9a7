package dev.assay.builds;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The processors that {@link ProcessorCost} compares, each with the same record in its dialect. */
enum Generator {
  ASSAY(
      "Assay",
      """
      import dev.assay.annotations.*;

      @Parseable
      public record Item%1$d(
          UUID id,
          @Trim @Size(min = 3, max = 32) @Matches("[a-z0-9_]+-%1$d") String name,
          List<@Email String> contacts,
          @Min(1) @Max(%1$d00) int quantity,
          @Positive BigDecimal price,
          Instant created,
          @Default("false") boolean archived,
          Optional<Item%2$d> parent) {}
      """),

  /** avaje has no counterpart of {@code @Trim} or {@code @Default}. */
  AVAJE(
      "avaje-jsonb and avaje-validator",
      """
      import io.avaje.jsonb.Json;
      import io.avaje.validation.constraints.*;
      import java.util.UUID;

      @Json
      @Valid
      public record Item%1$d(
          UUID id,
          @Size(min = 3, max = 32) @Pattern(regexp = "[a-z0-9_]+-%1$d") String name,
          List<@Email String> contacts,
          @Min(1) @Max(%1$d00) int quantity,
          @Positive BigDecimal price,
          Instant created,
          boolean archived,
          @Valid Optional<Item%2$d> parent) {}
      """);

  private static final int RECORDS_PER_PACKAGE = 25;
  private static final String HEADER =
      """
      package model.part%d;

      import java.math.BigDecimal;
      import java.time.Instant;
      import java.util.*;
      """;

  final String title;
  private final String template;

  Generator(String title, String template) {
    this.title = title;
    this.template = template;
  }

  /** Returns this JVM's class path without the jars of the other generator. */
  String path() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> entry.contains("jspecify") || entry.contains("avaje-") == (this == AVAJE))
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Writes {@code Item1} and so on, and returns their files. */
  List<String> writeRecords(Path root, int count) throws IOException {
    List<String> files = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int part = i / RECORDS_PER_PACKAGE;
      Path folder = Files.createDirectories(root.resolve("model/part" + part));
      String source =
          HEADER.formatted(part) + template.formatted(i + 1, part * RECORDS_PER_PACKAGE + 1);
      files.add(Files.writeString(folder.resolve("Item" + (i + 1) + ".java"), source).toString());
    }
    return files;
  }
}
