package dev.assay.cli;

import dev.assay.Encoder;
import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.testing.Samples;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sample", description = "Prints test data for a compiled record, as JSON Lines.")
final class SampleCommand implements Callable<Integer> {
  private static final int DEFAULT_COUNT = 10;

  private final Main.Streams streams;

  @Mixin RecordOptions record = new RecordOptions();

  @Option(
      names = {"-n", "--count"},
      paramLabel = "N",
      description = "How many lines. Default: 10, or all faults.")
  @Nullable Long count;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same lines. Default: 0.")
  long seed;

  @Option(
      names = "--with",
      paramLabel = "PATH=VALUE",
      description = "A value for every line, as JSON or as bare text. May be repeated.")
  Map<String, String> given = new LinkedHashMap<>();

  @Option(
      names = "--invalid",
      description = "Print faulty documents instead, each with the path and the code of its issue.")
  boolean invalid;

  SampleCommand(Main.Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    if (count != null && count < 0) {
      throw new Trouble("--count must be 0 or more");
    }
    return record.withParser(this::print);
  }

  private int print(Parser<?> parser) {
    try {
      long limit = count != null ? count : invalid ? Long.MAX_VALUE : DEFAULT_COUNT;
      Iterator<String> lines = lines(parser).limit(limit).iterator();
      // A closed pipe must end a long run.
      while (lines.hasNext() && !streams.out().checkError()) {
        streams.out().println(lines.next());
      }
      return Main.OK;
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new Trouble(
          String.valueOf(e.getMessage())
              .replaceFirst("give a generator: .*", "give a value with --with"));
    }
  }

  private Stream<String> lines(Parser<?> parser) {
    Samples<?> samples = Samples.of(parser);
    for (Map.Entry<String, String> entry : given.entrySet()) {
      String text = entry.getValue();
      samples =
          samples.with(
              entry.getKey(),
              text.equals("null") ? null : Primitives.any().parse(Input.json(text)).orElse(text));
    }
    return invalid ? samples.invalid(seed).map(SampleCommand::line) : samples.validJson(seed);
  }

  private static String line(Samples.Invalid fault) {
    return "{\"path\":%s,\"code\":%s,\"input\":%s}"
        .formatted(quoted(fault.path()), quoted(fault.code()), fault.json());
  }

  private static String quoted(String text) {
    return Encoder.forType(String.class).toJson(text);
  }
}
