package dev.assay.benchmarks.report;

import dev.assay.benchmarks.Contender;
import dev.assay.benchmarks.Workload;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What the project aims for, and the tables that hold a run against it. */
final class Targets {
  private static final Map<Workload, Double> OVER_HIBERNATE =
      Map.of(
          Workload.ORDER,
          7.0,
          Workload.SIGNUP,
          10.0,
          Workload.INVALID,
          6.0,
          Workload.STRINGS,
          9.0,
          Workload.VALIDATE,
          35.0);
  private static final Map<Workload, Double> OVER_FASTEST_PEER =
      Map.of(
          Workload.ORDER,
          2.5,
          Workload.SIGNUP,
          6.0,
          Workload.INVALID,
          2.0,
          Workload.SHUFFLED,
          2.0,
          Workload.STRINGS,
          7.0,
          Workload.VALIDATE,
          12.0,
          Workload.STARTUP,
          6.0);
  private static final long ORDER_BYTES = 6_200;
  private static final long JAR_KIB = 200;

  private Targets() {}

  static String leads(Results results) {
    Table table =
        new Table(
            "Workload",
            "Assay:",
            "Against Jackson + Hibernate Validator:",
            "Target",
            "Against the fastest peer:",
            "Target",
            "Fastest peer");
    for (Workload workload : results.best().keySet()) {
      Optional<Contender> peer = results.fastestPeer(workload);
      Optional<Double> overHibernate = results.lead(workload, Contender.HIBERNATE);
      Optional<Double> overPeer = peer.flatMap(other -> results.lead(workload, other));
      table.row(
          workload.title(),
          results.cost(workload, Contender.ASSAY).map(Cost::timeText).orElse(""),
          overHibernate.map(Targets::ratio).orElse(""),
          overHibernate.map(lead -> judge(lead, OVER_HIBERNATE, workload)).orElse(""),
          overPeer.map(Targets::ratio).orElse(""),
          overPeer.map(lead -> judge(lead, OVER_FASTEST_PEER, workload)).orElse(""),
          peer.map(other -> other.title(workload)).orElse(""));
    }
    return table.toString();
  }

  static String budgets(Results results) {
    Table table = new Table("Measure", "Assay:", "Target");
    results
        .cost(Workload.ORDER, Contender.ASSAY)
        .ifPresent(
            cost ->
                table.row(
                    "allocation for an order",
                    cost.bytesText(),
                    verdict(
                        String.format(Locale.ROOT, "at most %,d B", ORDER_BYTES),
                        Math.round(cost.bytes()) <= ORDER_BYTES)));
    Long jars = results.jars().get(Contender.ASSAY);
    if (jars != null) {
      table.row(
          "jars at run time",
          Tables.kibibytes(jars),
          verdict("at most " + JAR_KIB + " KiB", jars <= JAR_KIB * 1024));
    }
    results
        .lead(Workload.ORDER, Contender.BINDING)
        .ifPresent(
            lead ->
                table.row(
                    "an order, against fastjson2 with no validation",
                    ratio(lead),
                    verdict("over 1x", lead > 1)));
    return table.toString();
  }

  /** Rounds down, so that a missed target never prints as reached. */
  private static String ratio(double lead) {
    return BigDecimal.valueOf(lead).setScale(lead < 2 ? 2 : 1, RoundingMode.DOWN) + "x";
  }

  private static String judge(double lead, Map<Workload, Double> targets, Workload workload) {
    Double target = targets.get(workload);
    return target == null
        ? ""
        : verdict(
            BigDecimal.valueOf(target).stripTrailingZeros().toPlainString() + "x", lead >= target);
  }

  private static String verdict(String target, boolean met) {
    return target + (met ? ", met" : ", **missed**");
  }
}
