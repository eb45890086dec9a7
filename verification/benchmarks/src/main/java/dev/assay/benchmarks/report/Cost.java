package dev.assay.benchmarks.report;

import java.util.Locale;

/** The time and the allocation of one operation; either is NaN where it is not measured. */
public record Cost(double nanos, double bytes) {
  Cost min(Cost other) {
    return new Cost(Math.min(nanos, other.nanos), Math.min(bytes, other.bytes));
  }

  public String timeText() {
    return nanos < 1e6
        ? String.format(Locale.ROOT, "%,.0f ns", nanos)
        : String.format(Locale.ROOT, "%,.1f ms", nanos / 1e6);
  }

  public String bytesText() {
    return Double.isNaN(bytes) ? "" : String.format(Locale.ROOT, "%,.0f B", bytes);
  }
}
