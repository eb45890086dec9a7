package dev.assay.benchmarks.run;

import dev.assay.benchmarks.Contender;
import dev.assay.benchmarks.Workload;
import dev.assay.benchmarks.report.Cost;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH benchmark in a JVM of its own. */
record Forks(
    int warmupMillis, int iterations, int iterationMillis, int threads, boolean otherTypes) {
  /** Fixed, because the JVM would choose both by the machine. */
  private static final String[] JVM_FLAGS = {"-Xms512m", "-Xmx512m", "-XX:+UseG1GC"};

  /** Hibernate Validator has far more code for the JIT compiler to get through. */
  private static final int HIBERNATE_WARMUP_FACTOR = 2;

  /** Several, so that JMH's own loop is entered again once it is compiled. */
  private static final int WARMUP_ITERATIONS = 4;

  Cost measure(Workload workload, Contender contender) throws RunnerException {
    int factor = contender == Contender.HIBERNATE ? HIBERNATE_WARMUP_FACTOR : 1;
    return fastest(
        options(ParseBenchmark.class, warmupMillis * factor)
            .param("workload", workload.name())
            .param("otherTypes", Boolean.toString(otherTypes))
            .param("contender", contender.name()));
  }

  Cost measureScaling(String source, int items) throws RunnerException {
    return fastest(
        options(ScalingBenchmark.class, warmupMillis)
            .param("source", source)
            .param("items", Integer.toString(items)));
  }

  String describe() {
    return "%d ms of warm-up (%d for Hibernate Validator), then %d iterations of %d ms, with `%s`%s%s"
        .formatted(
            warmupMillis,
            warmupMillis * HIBERNATE_WARMUP_FACTOR,
            iterations,
            iterationMillis,
            String.join(" ", JVM_FLAGS),
            threads == 1 ? "" : ", on " + threads + " threads",
            otherTypes ? ", after twenty other record types" : "");
  }

  private ChainedOptionsBuilder options(Class<?> benchmark, int warmup) {
    return new OptionsBuilder()
        .include(Pattern.quote(benchmark.getName()))
        .forks(1)
        .threads(threads)
        .jvmArgs(JVM_FLAGS)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .warmupIterations(WARMUP_ITERATIONS)
        .warmupTime(TimeValue.milliseconds(warmup / WARMUP_ITERATIONS))
        .measurementIterations(iterations)
        .measurementTime(TimeValue.milliseconds(iterationMillis))
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static Cost fastest(ChainedOptionsBuilder options) throws RunnerException {
    RunResult run = new Runner(options.build()).runSingle();
    Result<?> allocation = run.getSecondaryResults().get("gc.alloc.rate.norm");
    if (allocation == null) {
      throw new IllegalStateException("This JVM does not report allocation");
    }
    return new Cost(
        run.getPrimaryResult().getStatistics().getMin(), allocation.getStatistics().getMin());
  }
}
