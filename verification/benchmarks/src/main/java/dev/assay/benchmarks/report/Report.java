package dev.assay.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Writes a run's CSV file and chart, and fills the marked regions of the manual's page.
 *
 * @param setting the hardware, JDK and options of the run, as Markdown
 */
public record Report(Results results, String setting) {
  private static final String PAGE = "docs/performance.md";
  private static final String CHART = "images/performance.svg";

  /**
   * Reads the page under {@code repository}, and writes all three files under {@code output}.
   *
   * @return a summary for the terminal
   */
  public String write(Path repository, Path output) throws IOException {
    // First, so that a page with a broken marker does not cost the measurements.
    save(output.resolve("verification/benchmarks/results.csv"), results.csv());
    save(output.resolve("docs").resolve(CHART), Chart.draw(results));

    String ratios = Tables.ratios(results);
    Map<String, String> regions = new LinkedHashMap<>();
    regions.put(
        "ratios",
        "![Time for one operation, by workload and contender]("
            + CHART
            + ")\n\n"
            + ratios
            + "\n"
            + setting
            + "\nEvery round is in [results.csv](../verification/benchmarks/results.csv).\n");
    regions.put("time", Tables.grid(results, Cost::timeText));
    regions.put("allocation", Tables.grid(results, Cost::bytesText));
    regions.put("jars", Tables.jars(results));
    regions.put("scaling", Tables.scaling(results));
    String page = Files.readString(repository.resolve(PAGE));
    for (Map.Entry<String, String> region : regions.entrySet()) {
      page = fill(page, region.getKey(), region.getValue());
    }
    save(output.resolve(PAGE), page);
    return "\n" + ratios + "\nWrote " + output.resolve(PAGE).normalize();
  }

  private static String fill(String page, String region, String content) throws IOException {
    String begin = "<!-- results:begin " + region + " -->";
    String end = "<!-- results:end " + region + " -->";
    int from = page.indexOf(begin);
    int to = page.indexOf(end);
    if (from < 0 || to < from) {
      throw new IOException(PAGE + " needs " + begin + " and then " + end);
    }
    return page.substring(0, from) + begin + "\n\n" + content + "\n" + page.substring(to);
  }

  private static void save(Path file, String text) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.writeString(file, text);
  }
}
