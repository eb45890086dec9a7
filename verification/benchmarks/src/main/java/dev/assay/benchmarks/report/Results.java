package dev.assay.benchmarks.report;

import dev.assay.benchmarks.Contender;
import dev.assay.benchmarks.Workload;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The measurements of one run: every round for the CSV file, and the best for the rest. */
public final class Results {
  private final Map<Workload, Map<Contender, Cost>> best = new EnumMap<>(Workload.class);
  private final Map<String, Map<Integer, Cost>> scaling = new LinkedHashMap<>();
  private final Map<Contender, Long> jars = new EnumMap<>(Contender.class);
  private final StringBuilder csv =
      new StringBuilder("workload,contender,round,nanoseconds,bytes\n");

  public void add(Workload workload, Contender contender, int round, Cost cost) {
    best.computeIfAbsent(workload, unused -> new EnumMap<>(Contender.class))
        .merge(contender, cost, Cost::min);
    row(workload.name(), contender, round, cost);
  }

  public void addScaling(String source, int items, int round, Cost cost) {
    scaling.computeIfAbsent(source, unused -> new TreeMap<>()).merge(items, cost, Cost::min);
    row("scaling-" + source + "-" + items, Contender.ASSAY, round, cost);
  }

  public void addJars(Contender contender, long bytes) {
    jars.put(contender, bytes);
    row("jars", contender, 1, new Cost(Double.NaN, (double) bytes));
  }

  Map<Workload, Map<Contender, Cost>> best() {
    return best;
  }

  Map<String, Map<Integer, Cost>> scaling() {
    return scaling;
  }

  Map<Contender, Long> jars() {
    return jars;
  }

  String csv() {
    return csv.toString();
  }

  Optional<Cost> cost(Workload workload, Contender contender) {
    return Optional.ofNullable(best.getOrDefault(workload, Map.of()).get(contender));
  }

  Optional<Contender> fastestPeer(Workload workload) {
    return best.getOrDefault(workload, Map.of()).entrySet().stream()
        .filter(each -> each.getKey().isPeer(workload))
        .min((a, b) -> Double.compare(a.getValue().nanos(), b.getValue().nanos()))
        .map(Map.Entry::getKey);
  }

  /** {@return the other's time divided by Assay's, if both were measured} */
  Optional<Double> lead(Workload workload, Contender other) {
    // Noise can leave a first parse at or under the empty program's time: that gives no ratio.
    return cost(workload, Contender.ASSAY)
        .filter(assay -> assay.nanos() > 0)
        .flatMap(assay -> cost(workload, other).map(cost -> cost.nanos() / assay.nanos()));
  }

  private void row(String workload, Contender contender, int round, Cost cost) {
    String row =
        String.join(
            ",",
            workload,
            contender.name(),
            Integer.toString(round),
            number(cost.nanos()),
            number(cost.bytes()));
    csv.append(row.toLowerCase(Locale.ROOT)).append('\n');
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "" : Long.toString(Math.round(value));
  }
}
