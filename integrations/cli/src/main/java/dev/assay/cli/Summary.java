package dev.assay.cli;

import dev.assay.Issue;
import dev.assay.Result;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Counts records, and issues by their path and code. */
final class Summary {
  /** A map's keys come from the input, so there is no end to the paths that a file may have. */
  private static final int MOST_PATHS = 200;

  private static final int WIDEST_PATH = 40;

  /** An index; or a quoted key, within which brackets are only text. */
  private static final Pattern BRACKETS =
      Pattern.compile("\\[[0-9]++]|(\\[\"(?:[^\"\\\\]|\\\\.)*+\"])");

  private record Kind(String path, String code) {}

  private final Map<Kind, Long> counts = new LinkedHashMap<>();
  private long records;
  private long invalid;
  private long issues;

  void add(Result<?> result) {
    records++;
    invalid += result.isOk() ? 0 : 1;
    for (Issue issue : result.issues()) {
      issues++;
      Kind kind = new Kind(anyItem(issue.path().toString()), issue.code());
      boolean fits = counts.size() < MOST_PATHS || counts.containsKey(kind);
      counts.merge(fits ? kind : new Kind("(other paths)", issue.code()), 1L, Long::sum);
    }
  }

  private static String anyItem(String path) {
    return path.isEmpty()
        ? "(root)"
        : BRACKETS
            .matcher(path)
            .replaceAll(
                found -> found.group(1) == null ? "[]" : Matcher.quoteReplacement(found.group()));
  }

  long issues() {
    return issues;
  }

  String totals() {
    return count(records)
        + (records == 1 ? " record: " : " records: ")
        + count(records - invalid)
        + " valid, "
        + count(invalid)
        + " invalid";
  }

  void print(PrintWriter out) {
    if (issues > 0) {
      int paths = counts.keySet().stream().mapToInt(kind -> kind.path().length()).max().orElse(0);
      int numbers = Math.max(count(issues).length(), "count".length());
      String line =
          "%"
              + numbers
              + "s  %-"
              + Math.min(Math.max(paths, "path".length()), WIDEST_PATH)
              + "s  %s%n";
      out.printf(line, "count", "path", "code");
      counts.entrySet().stream()
          .sorted(Map.Entry.<Kind, Long>comparingByValue().reversed())
          .forEach(
              entry ->
                  out.printf(
                      line, count(entry.getValue()), entry.getKey().path(), entry.getKey().code()));
      out.println();
    }
    out.println(totals());
  }

  static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
