package dev.assay.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.assay.benchmarks.Contender;
import dev.assay.benchmarks.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir Path output;
  private final Results results = new Results();
  private final Report report = new Report(results, "Measured somewhere.");

  @BeforeEach
  void measure() {
    results.addJars(Contender.ASSAY, 200 * 1024 + 1);
    results.add(Workload.ORDER, Contender.ASSAY, 1, new Cost(1_000, 6_200));
    results.add(Workload.ORDER, Contender.ASSAY, 2, new Cost(1_500, 6_300));
    results.add(Workload.ORDER, Contender.HIBERNATE, 1, new Cost(7_000, 9_000));
    results.add(Workload.ORDER, Contender.DSLJSON, 1, new Cost(2_499, 9_000));
    results.add(Workload.ORDER, Contender.BINDING, 1, new Cost(900, 5_000));
    results.addScaling("form", 100, 1, new Cost(1_000, 500));
    results.addScaling("form", 1_000, 1, new Cost(12_000, 5_000));
  }

  @Test
  void comparesTheBestRoundWithEachKindOfPeer() throws IOException {
    report.write(Path.of("../.."), output);

    assertThat(output.resolve("docs/performance.md"))
        .content()
        .contains(
            "| order | 1,000 ns | 7.0x | 2.4x | DSL-JSON + avaje-validator | 0.90x |",
            "| order | 6,200 B |",
            "| Assay | 201 KiB |",
            "| form | 1,000 | 12,000 ns | 12.0x | 5,000 B | 10.0x |");
    assertThat(output.resolve("verification/benchmarks/results.csv"))
        .content()
        .contains("order,assay,1,1000,6200\n", "order,assay,2,1500,6300\n");
  }

  @Test
  void replacesItsRegionsAndKeepsTheRest() throws IOException {
    report.write(Path.of("../.."), output);
    Path page = output.resolve("docs/performance.md");
    String edited = "A remark.\n" + Files.readString(page) + "Another.\n";
    Files.writeString(page, edited);

    report.write(output, output);

    assertThat(page).hasContent(edited);
  }

  @Test
  void namesAMissingMarkerAndKeepsTheMeasurements() throws IOException {
    Files.createDirectory(output.resolve("docs"));
    Files.writeString(output.resolve("docs/performance.md"), "# Performance\n");

    assertThatIOException()
        .isThrownBy(() -> report.write(output, output))
        .withMessageContaining("<!-- results:begin ratios -->");
    assertThat(output.resolve("verification/benchmarks/results.csv")).isNotEmptyFile();
  }
}
