package dev.assay.example.quickstart;

import dev.assay.Input;
import dev.assay.Result;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Prints the order in each file that is named, or its issues. Without one, it shows two samples.
 */
public final class Quickstart {
  private Quickstart() {}

  /** Exits with 1 if a named file has issues, and with 2 if one cannot be read. */
  public static void main(String[] args) throws IOException {
    int status = run(List.of(args), System.out);
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(List<String> files, PrintStream out) throws IOException {
    if (files.isEmpty()) {
      for (String sample : List.of("good-order.json", "bad-order.json")) {
        try (InputStream stream = Quickstart.class.getResourceAsStream(sample)) {
          show(sample, Input.json(stream), out);
        }
      }
    }
    int status = 0;
    for (String file : files) {
      try {
        status = Math.max(status, show(file, Input.json(Path.of(file)), out) ? 0 : 1);
      } catch (UncheckedIOException | InvalidPathException e) {
        out.println(file + " cannot be read: " + Objects.requireNonNullElse(e.getCause(), e));
        status = 2;
      }
    }
    return status;
  }

  private static boolean show(String name, Input input, PrintStream out) {
    Result<Order> result = Parsers.parse(Order.class, input);
    String verdict =
        result.fold(order -> " is valid:\n" + order, issues -> " has issues:\n" + issues.pretty());
    out.println(name + verdict);
    return result.isOk();
  }
}
