package dev.assay.benchmarks.report;

/** A Markdown table. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  /** A heading that ends in a colon makes a column of numbers, aligned right. */
  Table(String... headings) {
    StringBuilder rule = new StringBuilder();
    for (String heading : headings) {
      text.append("| ").append(heading.replaceFirst(":$", "")).append(' ');
      rule.append(heading.endsWith(":") ? "|--:" : "|---");
    }
    text.append("|\n").append(rule).append("|\n");
  }

  void row(String... cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
