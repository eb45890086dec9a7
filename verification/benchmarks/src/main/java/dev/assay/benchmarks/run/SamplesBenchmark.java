package dev.assay.benchmarks.run;

import dev.assay.benchmarks.assay.Order;
import dev.assay.benchmarks.assay.OrderParser;
import dev.assay.testing.Samples;
import java.util.Iterator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * How many valid orders {@link Samples} makes in a second. docs/integrations/testing.md has the
 * command.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@Fork(
    value = 2,
    jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+UseG1GC"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class SamplesBenchmark {
  private final Iterator<Order> orders = Samples.of(OrderParser.INSTANCE).valid(42).iterator();

  @Benchmark
  public Order validOrder() {
    return orders.next();
  }
}
