package dev.assay.benchmarks.run;

import dev.assay.Encoder;
import dev.assay.Input;
import dev.assay.benchmarks.Contender;
import dev.assay.benchmarks.Payloads;
import dev.assay.benchmarks.Workload;
import dev.assay.benchmarks.assay.AssayStack;
import dev.assay.benchmarks.assay.Company;
import dev.assay.benchmarks.assay.Parsers;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One contender on one workload. */
@State(Scope.Thread)
public class ParseBenchmark {
  private static final int MIXED_CALLS = 2_000;

  @Param("ORDER")
  public Workload workload = Workload.ORDER;

  @Param("ASSAY")
  public Contender contender = Contender.ASSAY;

  /** Whether Assay first reads and writes twenty other record types. */
  @Param("false")
  public boolean otherTypes;

  private Callable<Object> operation;

  @Setup
  public void prepare() throws IOException {
    if (contender == Contender.ASSAY && otherTypes) {
      useOtherTypes();
    }
    if (contender == Contender.ASSAY && workload.writes()) {
      useEveryTarget();
    } else if (contender == Contender.ASSAY) {
      useEverySource();
    }
    operation = workload.operation(contender);
  }

  /**
   * A service reads more than one kind of source, so the JIT compiler must not be left to assume
   * that there is only one cursor.
   */
  private void useEverySource() throws IOException {
    byte[] json = workload.json();
    AssayStack stack = new AssayStack(workload.schema());
    List<Input> inputs =
        List.of(Input.json(json), Input.of(Payloads.tree(json)), Input.form(Payloads.form(json)));
    Object expected = stack.parse(json);
    for (int i = 0; i < MIXED_CALLS; i++) {
      for (Input input : inputs) {
        if (!stack.parse(input).equals(expected)) {
          throw new IllegalStateException("Assay's sources disagree on " + workload.title());
        }
      }
    }
  }

  /** All generated parsers share the runtime's call sites, which then see many rules and types. */
  private static void useOtherTypes() throws IOException {
    byte[] json = Payloads.read("company.json");
    for (int i = 0; i < MIXED_CALLS; i++) {
      Company company = Parsers.parse(Company.class, Input.json(json)).orElseThrow();
      if (!Parsers.validate(company).isOk() || Parsers.toJson(company).isEmpty()) {
        throw new IllegalStateException("Assay refused what it had read");
      }
    }
  }

  /** Nor may it assume that JSON is all that is written. */
  @SuppressWarnings("unchecked") // The encoder is that of the record's class.
  private void useEveryTarget() throws IOException {
    Object record = new AssayStack(workload.schema()).parse(workload.json());
    Encoder<Object> encoder = Encoder.forType((Class<Object>) record.getClass());
    for (int i = 0; i < MIXED_CALLS; i++) {
      if (encoder.toTree(record) == null || encoder.toJson(record).isEmpty()) {
        throw new IllegalStateException("Assay wrote nothing for " + workload.title());
      }
    }
  }

  @Benchmark
  public Object run() throws Exception {
    return operation.call();
  }
}
