package dev.assay.benchmarks.report;

import dev.assay.benchmarks.Contender;
import dev.assay.benchmarks.Workload;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The tables of the manual's page. */
final class Tables {
  private Tables() {}

  /** {@return how many times as long the other contenders take as Assay, for each workload} */
  static String ratios(Results results) {
    Table table =
        new Table(
            "Workload",
            "Assay:",
            "Against Jackson + Hibernate Validator:",
            "Against the fastest peer:",
            "Fastest peer",
            "Against binding with no validation:");
    for (Workload workload : results.best().keySet()) {
      Optional<Contender> peer = results.fastestPeer(workload);
      table.row(
          workload.title(),
          results.cost(workload, Contender.ASSAY).map(Cost::timeText).orElse(""),
          ratio(results, workload, Contender.HIBERNATE),
          peer.map(other -> ratio(results, workload, other)).orElse(""),
          peer.map(other -> other.title(workload)).orElse(""),
          ratio(results, workload, Contender.BINDING));
    }
    return table.toString();
  }

  /** Rounds down, so that Assay never looks faster than it was. */
  private static String ratio(Results results, Workload workload, Contender other) {
    return results
        .lead(workload, other)
        .map(lead -> BigDecimal.valueOf(lead).setScale(lead < 2 ? 2 : 1, RoundingMode.DOWN) + "x")
        .orElse("");
  }

  /** {@return one figure for each workload and contender} */
  static String grid(Results results, Function<Cost, String> figure) {
    List<String> headings = new ArrayList<>(List.of("Workload"));
    results.jars().keySet().forEach(contender -> headings.add(contender.heading() + ":"));
    Table table = new Table(headings.toArray(String[]::new));
    results
        .best()
        .forEach(
            (workload, costs) -> {
              List<String> cells = new ArrayList<>(List.of(workload.title()));
              for (Contender contender : results.jars().keySet()) {
                cells.add(results.cost(workload, contender).map(figure).orElse(""));
              }
              if (costs.values().stream().map(figure).anyMatch(cell -> !cell.isEmpty())) {
                table.row(cells.toArray(String[]::new));
              }
            });
    return table.toString();
  }

  static String jars(Results results) {
    Table table = new Table("Contender", "Jars at run time:");
    results.jars().forEach((contender, bytes) -> table.row(contender.title(), kibibytes(bytes)));
    return table.toString();
  }

  static String scaling(Results results) {
    Table table = new Table("Source", "Items:", "Time:", "Growth:", "Allocation:", "Growth:");
    results
        .scaling()
        .forEach(
            (source, sizes) -> {
              Cost smaller = null;
              for (Map.Entry<Integer, Cost> size : sizes.entrySet()) {
                Cost cost = size.getValue();
                table.row(
                    source,
                    String.format(Locale.ROOT, "%,d", size.getKey()),
                    cost.timeText(),
                    smaller == null ? "" : growth(cost.nanos() / smaller.nanos()),
                    cost.bytesText(),
                    smaller == null ? "" : growth(cost.bytes() / smaller.bytes()));
                smaller = cost;
              }
            });
    return table.toString();
  }

  private static String kibibytes(long bytes) {
    return String.format(Locale.ROOT, "%,d KiB", (bytes + 1023) / 1024);
  }

  private static String growth(double factor) {
    return String.format(Locale.ROOT, "%.1fx", factor);
  }
}
