package dev.assay.benchmarks.run;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.Input;
import dev.assay.benchmarks.Payloads;
import dev.assay.benchmarks.Workload;
import dev.assay.benchmarks.assay.Parsers;
import dev.assay.benchmarks.assay.Readings;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Assay on documents that differ in length only. */
@State(Scope.Thread)
public class ScalingBenchmark {
  static final List<String> SOURCES = List.of("JSON", "form", "tree");
  static final List<Integer> SIZES = List.of(100, 1_000, 10_000);

  @Param("JSON")
  public String source = "JSON";

  @Param("100")
  public int items;

  private Input input;

  @Setup
  public void prepare() throws IOException {
    byte[] json = document();
    input =
        switch (source) {
          case "JSON" -> Input.json(json);
          case "form" -> Input.form(Payloads.form(json));
          case "tree" -> Input.of(Payloads.tree(json));
          default -> throw new IllegalArgumentException("The source must be one of " + SOURCES);
        };
    Readings read = run();
    if (read.readings().size() != items
        || !read.equals(Parsers.parse(Readings.class, Input.json(json)).orElseThrow())) {
      throw new IllegalStateException("The " + source + " source gave another record");
    }
  }

  private byte[] document() throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode document = mapper.readValue(Workload.READINGS.json(), ObjectNode.class);
    ArrayNode samples = document.withArrayProperty("readings");
    ArrayNode repeated = document.putArray("readings");
    for (int i = 0; i < items; i++) {
      repeated.add(samples.get(i % samples.size()));
    }
    return mapper.writeValueAsBytes(document);
  }

  @Benchmark
  public Readings run() {
    return Parsers.parse(Readings.class, input).orElseThrow();
  }
}
