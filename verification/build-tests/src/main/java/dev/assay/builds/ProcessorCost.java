package dev.assay.builds;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Compiles 500 records with and without the processor, each time in a new JVM, and prints the
 * median times. The kinds of build take turns, so that other load on the machine slows all alike.
 */
public final class ProcessorCost {
  private static final int RECORDS = 500;
  private static final int RECORDS_PER_PACKAGE = 25;
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private static final String RECORD =
      """
      package model%1$d;

      import dev.assay.annotations.*;
      import java.math.BigDecimal;
      import java.time.Instant;
      import java.util.*;

      @Parseable
      public record Item%2$d(
          UUID id,
          @Trim @Size(min = 3, max = 32) @Matches("[a-z0-9_]+-%2$d") String name,
          List<@Email String> contacts,
          @Min(1) @Max(%2$d00) int quantity,
          @Positive BigDecimal price,
          Instant created,
          @Default("false") boolean archived,
          Optional<Item%3$d> parent) {}
      """;

  private record Times(double cpu, double elapsed) {}

  private ProcessorCost() {}

  /** Takes a folder to work in, and the number of runs. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    Path work = Files.createTempDirectory(folder, "run");
    List<String> records = writeRecords(work.resolve("sources"));
    Path first = work.resolve("first");
    compile(first, "-proc:only", records);
    List<String> all = new ArrayList<>(records);
    try (Stream<Path> files = Files.walk(first)) {
      files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(all::add);
    }

    Map<String, List<Times>> times = new LinkedHashMap<>();
    for (int run = 0; run < Integer.parseInt(arguments[1]); run++) {
      times
          .computeIfAbsent("The records, `-proc:none`", name -> new ArrayList<>())
          .add(compile(work.resolve("none" + run), "-proc:none", records));
      times
          .computeIfAbsent(
              "The records and their generated sources, `-proc:none`", name -> new ArrayList<>())
          .add(compile(work.resolve("generated" + run), "-proc:none", all));
      times
          .computeIfAbsent("The records, with the processor", name -> new ArrayList<>())
          .add(compile(work.resolve("processor" + run), "--processor-path=" + CLASS_PATH, records));
    }
    System.out.printf(
        "%d records, JDK %s, %d processors%n%n| Compiling | CPU | Elapsed |%n|---|---|---|%n",
        RECORDS, Runtime.version(), Runtime.getRuntime().availableProcessors());
    times.forEach(
        (name, runs) ->
            System.out.printf(
                Locale.ROOT,
                "| %s | %.1f s | %.1f s |%n",
                name,
                median(runs.stream().map(Times::cpu)),
                median(runs.stream().map(Times::elapsed))));
  }

  private static List<String> writeRecords(Path root) throws IOException {
    List<String> files = new ArrayList<>();
    for (int i = 0; i < RECORDS; i++) {
      int place = i / RECORDS_PER_PACKAGE;
      Path folder = Files.createDirectories(root.resolve("model" + place));
      String source = RECORD.formatted(place, i + 1, place * RECORDS_PER_PACKAGE + 1);
      files.add(Files.writeString(folder.resolve("Item" + (i + 1) + ".java"), source).toString());
    }
    return files;
  }

  private static Times compile(Path output, String option, List<String> files) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(option, "-cp", CLASS_PATH));
    Collections.addAll(arguments, "-d", Files.createDirectories(output).toString());
    arguments.addAll(files);
    Path list = Files.write(output.resolve("arguments.txt"), arguments);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(java, "-cp", CLASS_PATH, Once.class.getName(), list.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String cpu = new String(process.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
    if (process.onExit().join().exitValue() != 0) {
      throw new IllegalStateException("javac failed on " + list);
    }
    return new Times(Long.parseLong(cpu.strip()) / 1e9, (System.nanoTime() - start) / 1e9);
  }

  private static double median(Stream<Double> values) {
    List<Double> sorted = values.sorted().toList();
    return sorted.get(sorted.size() / 2);
  }

  /** Runs javac, and prints the nanoseconds of CPU time that all of the JVM's threads took. */
  public static final class Once {
    private Once() {}

    /** Takes a file with one of javac's arguments on each line. */
    public static void main(String[] file) throws IOException {
      String[] arguments = Files.readAllLines(Path.of(file[0])).toArray(String[]::new);
      int status =
          ToolProvider.findFirst("javac").orElseThrow().run(System.err, System.err, arguments);
      System.out.println(ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos());
      System.exit(status);
    }
  }
}
