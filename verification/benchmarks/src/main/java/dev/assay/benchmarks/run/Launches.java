package dev.assay.benchmarks.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.benchmarks.Contender;
import dev.assay.benchmarks.Workload;
import dev.assay.benchmarks.report.Cost;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Measures what a contender costs before it is warm: its jars, and a JVM's first parse.
 *
 * @param target the module's build directory
 */
record Launches(Path target) {
  long jarBytes(Contender contender) throws IOException {
    long total = 0;
    for (Path jar : jars(contender)) {
      total += Files.size(jar);
    }
    return total;
  }

  /** {@return each contender's fastest launch, less the fastest launch of an empty program} */
  Map<Contender, Cost> firstParse(Collection<Contender> contenders, int launches)
      throws IOException, InterruptedException {
    Path order = Files.write(target.resolve("first-parse.json"), Workload.STARTUP.json());
    Map<Contender, Long> fastest = new EnumMap<>(Contender.class);
    long empty = Long.MAX_VALUE;
    for (int i = 0; i < launches; i++) {
      empty = Math.min(empty, time(List.of(), FirstParse.Empty.class));
      for (Contender contender : contenders) {
        long nanos = time(jars(contender), FirstParse.class, contender.name(), order.toString());
        fastest.merge(contender, nanos, Math::min);
      }
    }
    Map<Contender, Cost> costs = new EnumMap<>(Contender.class);
    for (Map.Entry<Contender, Long> each : fastest.entrySet()) {
      costs.put(each.getKey(), new Cost((double) (each.getValue() - empty), Double.NaN));
    }
    return costs;
  }

  private List<Path> jars(Contender contender) throws IOException {
    List<Path> jars = new ArrayList<>();
    for (String prefix : contender.jarPrefixes()) {
      try (Stream<Path> files = Files.list(target.resolve("lib"))) {
        if (!jars.addAll(
            files
                .filter(jar -> jar.getFileName().toString().startsWith(prefix))
                .sorted()
                .toList())) {
          throw new IOException("No jar in " + target.resolve("lib") + " begins with " + prefix);
        }
      }
    }
    return jars;
  }

  private long time(List<Path> jars, Class<?> main, String... args)
      throws IOException, InterruptedException {
    StringJoiner classPath =
        new StringJoiner(File.pathSeparator).add(target.resolve("benchmarks.jar").toString());
    jars.forEach(jar -> classPath.add(jar.toString()));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-cp", classPath.toString(), main.getName()));
    command.addAll(List.of(args));

    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    byte[] output = process.getInputStream().readAllBytes();
    int status = process.waitFor();
    long nanos = System.nanoTime() - start;
    if (status != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + new String(output, UTF_8));
    }
    return nanos;
  }
}
