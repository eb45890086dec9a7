package dev.assay.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;

/** One run of the command in this JVM. */
record Run(int code, String out, String err) {
  static Run of(String input, String... arguments) {
    return of(new Progress(null, () -> 0), input, arguments);
  }

  static Run of(Progress progress, String input, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int code =
        Main.run(
            new Main.Streams(in, new PrintWriter(out), new PrintWriter(err), progress), arguments);
    return new Run(code, lines(out), lines(err));
  }

  private static String lines(StringWriter text) {
    return text.toString().replace(System.lineSeparator(), "\n");
  }
}
