package dev.assay.cli;

import dev.assay.Issue;
import dev.assay.Parser;
import dev.assay.Result;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Checks JSON, JSON Lines, YAML, CSV or workbooks against a compiled record.")
final class CheckCommand implements Callable<Integer> {
  private final Main.Streams streams;

  @Mixin RecordOptions record = new RecordOptions();

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "A file, or - for standard input.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "json, json-array, jsonl, yaml, csv or xlsx. Default: by the file's extension.")
  @Nullable Format format;

  @Option(
      names = "--show",
      paramLabel = "N",
      description = "How many issues to list before the summary. Default: 20.")
  long show = 20;

  @Mixin ReadOptions reading = new ReadOptions();

  CheckCommand(Main.Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    if (show < 0) {
      throw new Trouble("--show must be at least 0");
    }
    List<Format> formats = files.stream().map(this::formatOf).toList();
    reading.requireUsable(formats);
    return record.withParser(this::checkAll);
  }

  private Format formatOf(String file) {
    return format != null ? format : Format.of(file);
  }

  private int checkAll(Parser<?> parser) {
    Summary summary = new Summary();
    for (String file : files) {
      try (InputFile in = InputFile.open(file, streams.in());
          Stream<? extends Result<?>> results = read(parser, file, in)) {
        results.forEach(
            result -> {
              list(file, result.issues(), show - summary.issues());
              summary.add(result);
              streams.progress().update(in.percent(), summary);
            });
      } catch (IOException e) {
        throw new Trouble("read " + file, e);
      } catch (UncheckedIOException e) {
        throw new Trouble("read " + file, e);
      }
    }
    streams.progress().clear();
    if (summary.issues() > show && show > 0) {
      streams
          .out()
          .println(
              "... and " + Summary.count(summary.issues() - show) + " more; --show N lists more");
    }
    if (summary.issues() > 0 && show > 0) {
      streams.out().println();
    }
    summary.print(streams.out());
    return summary.issues() == 0 ? Main.OK : Main.INVALID;
  }

  private <T> Stream<Result<T>> read(Parser<T> parser, String file, InputStream in)
      throws IOException {
    Format kind = formatOf(file);
    return kind.isTable()
        ? reading.rows(reading.table(parser), kind, in, ReadOptions.warningPrinter(file, streams))
        : reading.documents(parser, kind, RootShape.takesArrays(parser), in);
  }

  private void list(String file, List<Issue> issues, long room) {
    for (int i = 0; i < Math.min(room, issues.size()); i++) {
      Issue issue = ReadOptions.withFlag(issues.get(i));
      Object text = issue.params().get("actual");
      streams.progress().clear();
      streams
          .out()
          .println(file + ": " + issue + (text instanceof String ? ": \"" + text + "\"" : ""));
      issue.causes().pretty().lines().forEach(line -> streams.out().println("  " + line));
    }
  }
}
