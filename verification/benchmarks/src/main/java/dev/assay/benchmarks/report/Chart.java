package dev.assay.benchmarks.report;

import dev.assay.benchmarks.Contender;
import dev.assay.benchmarks.Workload;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws the times as SVG: a panel of bars for each workload, each to its own scale from zero. */
final class Chart {
  private static final int COLUMNS = 2;
  private static final int MARGIN = 20;
  private static final int HEADER = 44;
  private static final int LABEL_WIDTH = 190;
  private static final int BAR_WIDTH = 170;
  private static final int PANEL_WIDTH = LABEL_WIDTH + BAR_WIDTH + 90;
  private static final int LINE = 18;

  private final StringBuilder panels = new StringBuilder();

  private Chart() {}

  static String draw(Results results) {
    Chart chart = new Chart();
    int top = HEADER;
    int bottom = HEADER;
    int column = 0;
    for (Map.Entry<Workload, Map<Contender, Cost>> each : results.best().entrySet()) {
      bottom =
          Math.max(
              bottom,
              chart.panel(each.getKey(), each.getValue(), MARGIN + column * PANEL_WIDTH, top));
      column = (column + 1) % COLUMNS;
      if (column == 0) {
        top = bottom;
      }
    }
    return opening(MARGIN + COLUMNS * PANEL_WIDTH, bottom) + chart.panels + "</svg>\n";
  }

  /** The chart paints its own background, as the page's theme may not be the browser's. */
  private static String opening(int width, int height) {
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" role="img">
        <title>Time for one operation, by workload and contender</title>
        <style>
        svg { --paper: #ffffff; --ink: #1f2328; --assay: #0969da; --peer: #8c959f }
        @media (prefers-color-scheme: dark) {
          svg { --paper: #0d1117; --ink: #e6edf3; --assay: #58a6ff; --peer: #6e7681 }
        }
        text { font: 12px system-ui, sans-serif; fill: var(--ink) }
        .title { font-size: 14px; font-weight: 600 }
        .paper { fill: var(--paper) }
        .assay rect { fill: var(--assay) }
        .assay text { font-weight: 600 }
        .peer rect { fill: var(--peer) }
        .binding rect { fill: none; stroke: var(--peer) }
        </style>
        <rect class="paper" width="100%%" height="100%%" rx="6"/>
        <text x="%3$d" y="26">Time for one operation; shorter is better. Each panel has its own scale.</text>
        """,
        width,
        height,
        MARGIN);
  }

  /** {@return where the panel ends} */
  private int panel(Workload workload, Map<Contender, Cost> costs, int left, int top) {
    List<Map.Entry<Contender, Cost>> bars =
        costs.entrySet().stream()
            .sorted(Comparator.comparingDouble(bar -> bar.getValue().nanos()))
            .toList();
    double slowest = bars.get(bars.size() - 1).getValue().nanos();
    int baseline = top + LINE;
    panels.append(
        String.format(
            Locale.ROOT,
            "<text class=\"title\" x=\"%d\" y=\"%d\">%s</text>\n",
            left,
            baseline - 4,
            workload.title()));
    for (Map.Entry<Contender, Cost> bar : bars) {
      Contender contender = bar.getKey();
      long width = Math.max(1, Math.round(BAR_WIDTH * bar.getValue().nanos() / slowest));
      baseline += LINE;
      String style =
          contender.isPeer(workload) ? "peer" : contender.name().toLowerCase(Locale.ROOT);
      panels.append(
          String.format(
              Locale.ROOT,
              """
      <g class="%s" transform="translate(%d %d)"><text>%s</text>\
      <rect x="%d" y="-10" width="%d" height="12"/><text x="%d">%s</text></g>
      """,
              style,
              left,
              baseline,
              contender.title(workload),
              LABEL_WIDTH,
              width,
              LABEL_WIDTH + width + 6,
              bar.getValue().timeText()));
    }
    return baseline + MARGIN;
  }
}
