package dev.assay.benchmarks.run;

import dev.assay.benchmarks.Contender;
import dev.assay.benchmarks.Workload;
import dev.assay.benchmarks.report.Cost;
import dev.assay.benchmarks.report.Report;
import dev.assay.benchmarks.report.Results;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the benchmarks from the repository's root, and writes their report. */
@Command(
    name = "verification/benchmarks/run",
    sortOptions = false,
    description = {
      "Measures Assay beside other libraries.",
      "A run of everything rewrites docs/performance.md, its chart and the module's results.csv.",
      "A run of a part writes them under verification/benchmarks/target/report instead."
    })
public final class Main implements Callable<Integer> {
  private static final Path TARGET = Path.of("verification", "benchmarks", "target");

  @Option(
      names = {"-w", "--workloads"},
      split = ",",
      paramLabel = "NAME",
      description = "Only these of ${COMPLETION-CANDIDATES}.")
  Set<Workload> workloads = EnumSet.noneOf(Workload.class);

  @Option(names = "--scaling", description = "Only the scaling benchmark, and any --workloads.")
  boolean scaling;

  @Option(
      names = {"-c", "--contenders"},
      split = ",",
      paramLabel = "NAME",
      description = "Only these of ${COMPLETION-CANDIDATES}.")
  Set<Contender> contenders = EnumSet.allOf(Contender.class);

  @Option(
      names = {"-r", "--rounds"},
      description = "Forks of each (${DEFAULT-VALUE}).")
  int rounds = 2;

  @Option(names = "--warmup", description = "Milliseconds of warm-up (${DEFAULT-VALUE}).")
  int warmup = 5_000;

  // A shared machine can run at half speed for seconds, and the timed span must outlast that.
  @Option(names = "--iterations", description = "Timed iterations in a fork (${DEFAULT-VALUE}).")
  int iterations = 80;

  @Option(names = "--time", description = "Milliseconds of an iteration (${DEFAULT-VALUE}).")
  int time = 50;

  @Option(names = "--launches", description = "First parses in a round (${DEFAULT-VALUE}).")
  int launches = 5;

  @Option(
      names = "--threads",
      description = "Threads that run a workload at once (${DEFAULT-VALUE}).")
  int threads = 1;

  @Option(names = "--other-types", description = "Let Assay first use twenty other record types.")
  boolean otherTypes;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final Results results = new Results();

  private Main() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Main()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws Exception {
    if (Collections.min(List.of(rounds, warmup, iterations, time, launches, threads)) < 1) {
      System.err.println("Counts and times must be at least 1.");
      return CommandLine.ExitCode.USAGE;
    }
    if (workloads.isEmpty() && !scaling) {
      workloads = EnumSet.allOf(Workload.class);
      scaling = contenders.contains(Contender.ASSAY);
    }
    for (Workload workload : workloads) {
      for (Contender contender : field(workload, 1)) {
        Agreement.check(workload, contender);
      }
    }

    Forks forks = new Forks(warmup, iterations, time, threads, otherTypes);
    Launches cold = new Launches(TARGET);
    for (Contender contender : contenders) {
      results.addJars(contender, cold.jarBytes(contender));
    }
    for (int round = 1; round <= rounds; round++) {
      for (Workload workload : workloads) {
        compare(workload, round, forks, cold);
      }
      if (scaling) {
        scale(round, forks);
      }
    }

    String setting =
        "Measured on %s.\nRounds: %d. Each fork had %s. Launches for the first parse, in each round: %d."
            .formatted(Machine.describe(), rounds, forks.describe(), launches);
    boolean complete =
        scaling
            && threads == 1
            && !otherTypes
            && workloads.size() == Workload.values().length
            && contenders.size() == Contender.values().length;
    Path output = complete ? Path.of(".") : TARGET.resolve("report");
    System.out.println(new Report(results, setting).write(Path.of("."), output));
    return CommandLine.ExitCode.OK;
  }

  private void compare(Workload workload, int round, Forks forks, Launches cold) throws Exception {
    List<Contender> field = field(workload, round);
    if (workload == Workload.STARTUP) {
      cold.firstParse(field, launches)
          .forEach((contender, cost) -> add(workload, contender, round, cost));
      return;
    }
    for (Contender contender : field) {
      add(workload, contender, round, forks.measure(workload, contender));
    }
  }

  private void scale(int round, Forks forks) throws RunnerException {
    for (String source : ScalingBenchmark.SOURCES) {
      for (int items : ScalingBenchmark.SIZES) {
        Cost cost = forks.measureScaling(source, items);
        results.addScaling(source, items, round, cost);
        progress(round, "scaling, " + source, items + " items", cost);
      }
    }
  }

  /** Every other round runs backwards, so that a steady drift in speed favours nobody. */
  private List<Contender> field(Workload workload, int round) {
    List<Contender> field = new ArrayList<>(contenders);
    field.removeIf(contender -> !contender.takesPartIn(workload));
    if (round % 2 == 0) {
      Collections.reverse(field);
    }
    return field;
  }

  private void add(Workload workload, Contender contender, int round, Cost cost) {
    results.add(workload, contender, round, cost);
    progress(round, workload.title(), contender.title(workload), cost);
  }

  private void progress(int round, String task, String subject, Cost cost) {
    System.err.printf(
        "%d/%d  %-35s %-30s %10s %12s%n",
        round, rounds, task, subject, cost.timeText(), cost.bytesText());
  }
}
