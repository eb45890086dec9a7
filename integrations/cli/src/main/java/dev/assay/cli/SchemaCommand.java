package dev.assay.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "schema", description = "Prints the JSON Schema of a compiled record.")
final class SchemaCommand implements Callable<Integer> {
  private final Main.Streams streams;

  @Mixin RecordOptions record = new RecordOptions();

  @Option(names = "--markdown", description = "Print Markdown tables instead.")
  boolean markdown;

  SchemaCommand(Main.Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    return record.withParser(
        parser -> {
          streams
              .out()
              .println((markdown ? parser.describe() : parser.jsonSchema()).stripTrailing());
          return Main.OK;
        });
  }
}
