package dev.assay.builds;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Compiles the same records with and without Assay's processor and avaje's two, each time in a new
 * JVM, and prints the median time that each adds. A third build compiles what was generated, with
 * no processor, to show how much of that time is javac's. The builds take turns, so that other load
 * on the machine slows all alike.
 */
public final class ProcessorCost {
  /** In seconds. */
  private record Times(double cpu, double elapsed) {
    static Times median(List<Times> runs) {
      return new Times(
          ProcessorCost.median(runs.stream().map(Times::cpu)),
          ProcessorCost.median(runs.stream().map(Times::elapsed)));
    }
  }

  private final Generator generator;
  private final Path folder;
  private final List<String> records;
  private final List<Times> without = new ArrayList<>();
  private final List<Times> with = new ArrayList<>();
  private final List<Times> pregenerated = new ArrayList<>();

  private ProcessorCost(Generator generator, Path work, int count) throws IOException {
    this.generator = generator;
    this.folder = work.resolve(generator.name());
    this.records = generator.writeRecords(folder.resolve("sources"), count);
  }

  /** Takes a folder to work in, the number of records (two or more), and the number of runs. */
  public static void main(String[] arguments) throws IOException {
    Path work = Files.createTempDirectory(Files.createDirectories(Path.of(arguments[0])), "run");
    int count = Integer.parseInt(arguments[1]);
    int runs = Integer.parseInt(arguments[2]);
    ProcessorCost assay = new ProcessorCost(Generator.ASSAY, work, count);
    ProcessorCost avaje = new ProcessorCost(Generator.AVAJE, work, count);
    for (int run = 0; run < runs; run++) {
      assay.measure(run);
      avaje.measure(run);
    }
    System.out.printf(
        "%d records, %d runs, JDK %s, %d processors%n%n",
        count, runs, Runtime.version(), Runtime.getRuntime().availableProcessors());
    System.out.println(
        "| Generator | Without it | Added | Added CPU | Generated code alone | Lines for one record |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    assay.printRow();
    avaje.printRow();
    System.out.printf(
        Locale.ROOT,
        "%nAssay adds %.2f of the time that avaje adds, and %.2f of the CPU time.%n",
        assay.added(assay.with).elapsed() / avaje.added(avaje.with).elapsed(),
        assay.added(assay.with).cpu() / avaje.added(avaje.with).cpu());
  }

  private void measure(int run) throws IOException {
    without.add(compile("without" + run, "-proc:none", List.of()));
    with.add(compile("with" + run, "--processor-path=" + generator.path(), List.of()));
    pregenerated.add(compile("pregenerated" + run, "-proc:none", generatedSources()));
  }

  private Times added(List<Times> runs) {
    Times plain = Times.median(without);
    Times more = Times.median(runs);
    return new Times(more.cpu() - plain.cpu(), more.elapsed() - plain.elapsed());
  }

  private void printRow() throws IOException {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f s | %.1f s | %.1f s | %.1f s | %d |%n",
        generator.title,
        Times.median(without).elapsed(),
        added(with).elapsed(),
        added(with).cpu(),
        added(pregenerated).elapsed(),
        generatedLines());
  }

  /** Counts for the second record, because the first refers to itself. */
  private int generatedLines() throws IOException {
    int lines = 0;
    for (Path file : generatedSources()) {
      if (file.getFileName().toString().matches("Item2\\D.*")) {
        lines += Files.readAllLines(file).size();
      }
    }
    if (lines == 0) {
      throw new IllegalStateException(generator.title + " generated nothing in " + folder);
    }
    return lines;
  }

  private List<Path> generatedSources() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("with0"))) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  private Times compile(String build, String option, List<Path> moreSources) throws IOException {
    Path output = folder.resolve(build);
    List<String> arguments = new ArrayList<>(List.of(option, "-cp", generator.path()));
    Collections.addAll(arguments, "-d", Files.createDirectories(output).toString());
    arguments.addAll(records);
    moreSources.forEach(source -> arguments.add(source.toString()));
    Path list = Files.write(output.resolve("arguments.txt"), arguments);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    // Only this module's classes, which come first: javac also finds processors on its own class
    // path.
    String ownClasses = System.getProperty("java.class.path").split(File.pathSeparator, -1)[0];
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(java, "-cp", ownClasses, Once.class.getName(), list.toString())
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
