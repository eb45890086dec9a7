package dev.assay.benchmarks.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.benchmarks.Contender;
import dev.assay.benchmarks.CsvFiles;
import dev.assay.benchmarks.Stack;
import dev.assay.benchmarks.Violation;
import dev.assay.benchmarks.Workload;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes sure that a contender does the same work as Assay before it is timed. */
final class Agreement {
  private static final List<String> FIVE_PATHS =
      List.of(
          "customer.email",
          "items[10].unitPrice",
          "items[2].quantity",
          "items[7].sku",
          "shipping.postcode");

  private Agreement() {}

  static void check(Workload workload, Contender contender) throws Exception {
    Object outcome = workload.operation(contender).call();
    if (workload.writes()) {
      Stack assay = Contender.ASSAY.stack(workload.schema());
      require(assay.parse(workload.json()), assay.parse((byte[]) outcome), workload, contender);
      return;
    }
    if (workload == Workload.CSV) {
      checkRows(outcome, contender);
      return;
    }
    if (workload == Workload.INVALID) {
      require(FIVE_PATHS, paths(outcome), workload, contender);
      return;
    }
    require(List.of(), paths(outcome), workload, contender);
    // The records are of different packages, so their text is compared.
    Object expected = Contender.ASSAY.stack(workload.schema()).parse(workload.json());
    require(expected.toString(), outcome.toString(), workload, contender);
    if (contender != Contender.BINDING) {
      checkRulesApply(workload, contender);
    }
  }

  private static void checkRows(Object outcome, Contender contender) throws Exception {
    List<Map<String, String>> rows = CsvFiles.rows(Workload.CSV.json());
    Stack assay = Contender.ASSAY.stack(Workload.CSV.schema());
    List<Object> expected = rows.stream().map(assay::convert).toList();
    require(expected.toString(), outcome.toString(), Workload.CSV, contender);
    if (contender != Contender.BINDING) {
      rows.get(1).put("age", "-1");
      List<?> read = (List<?>) CsvFiles.reading(CsvFiles.write(rows), contender).call();
      require(List.of("age"), paths(read.get(1)), Workload.CSV, contender);
    }
  }

  /** A validator that skipped nested records would pass every valid payload, and look fast. */
  private static void checkRulesApply(Workload workload, Contender contender) throws IOException {
    String path =
        switch (workload.schema()) {
          case SIGNUP -> "age";
          case ORDER -> "items[0].quantity";
          case READINGS -> "readings[0].humidity";
          case EVENTS -> "events[2].amount";
        };
    String key = path.substring(path.indexOf('.') + 1);
    String negated = new String(workload.json(), UTF_8).replaceFirst("(\"" + key + "\": ?)", "$1-");
    Object outcome = contender.stack(workload.schema()).parse(negated.getBytes(UTF_8));
    require(List.of(path), paths(outcome), workload, contender);
  }

  private static List<String> paths(Object outcome) {
    Stream<?> violations = outcome instanceof List<?> list ? list.stream() : Stream.empty();
    return violations.map(each -> ((Violation) each).path()).sorted().toList();
  }

  private static void require(
      Object expected, Object actual, Workload workload, Contender contender) {
    if (!expected.equals(actual)) {
      throw new IllegalStateException(
          "%s disagrees on '%s'.%nExpected %s%nbut got  %s"
              .formatted(contender.title(), workload.title(), expected, actual));
    }
  }
}
