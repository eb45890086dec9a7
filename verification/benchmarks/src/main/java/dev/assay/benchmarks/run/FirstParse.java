package dev.assay.benchmarks.run;

import dev.assay.benchmarks.Contender;
import dev.assay.benchmarks.Schema;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A program that parses one order. It uses no lambda, whose first use would be timed too. */
public final class FirstParse {
  private FirstParse() {}

  /** Takes a contender's name and the order's file. */
  public static void main(String[] args) throws IOException {
    Contender contender = Contender.valueOf(args[0]);
    try (InputStream in = new FileInputStream(args[1])) {
      if (!(contender.stack(Schema.ORDER).parse(in.readAllBytes()) instanceof Record)) {
        throw new IllegalStateException("The order was refused");
      }
    }
  }

  /** The program whose time is subtracted. */
  public static final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
  }
}
