package dev.assay.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** One line on a terminal, rewritten as the work goes on and wiped before anything else prints. */
final class Progress {
  private static final long INTERVAL_NANOS = 200_000_000;

  private final @Nullable PrintWriter terminal;
  private final LongSupplier nanoTime;
  private long shownAt;
  private int shownWidth;

  Progress(@Nullable PrintWriter terminal, LongSupplier nanoTime) {
    this.terminal = terminal;
    this.nanoTime = nanoTime;
    shownAt = nanoTime.getAsLong();
  }

  /** Returns a line that shows only where the command runs on a terminal. */
  @SuppressWarnings("SystemConsoleNull") // It is null for a pipe before JDK 22, and again from 25.
  static Progress onTerminal() {
    Console console = System.console();
    return new Progress(
        console != null && isTerminal(console) ? console.writer() : null, System::nanoTime);
  }

  /** JDK 22 to 24 have a console even for a pipe, and from 22 on it can say so. */
  private static boolean isTerminal(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  void update(int percent, Summary summary) {
    if (terminal != null && nanoTime.getAsLong() - shownAt >= INTERVAL_NANOS) {
      String line = (percent < 0 ? "" : percent + "%  ") + summary.totals();
      terminal.print("\r" + line + " ".repeat(Math.max(0, shownWidth - line.length())));
      terminal.flush();
      shownAt = nanoTime.getAsLong();
      shownWidth = line.length();
    }
  }

  void clear() {
    if (terminal != null && shownWidth > 0) {
      terminal.print("\r" + " ".repeat(shownWidth) + "\r");
      terminal.flush();
      shownWidth = 0;
    }
  }
}
