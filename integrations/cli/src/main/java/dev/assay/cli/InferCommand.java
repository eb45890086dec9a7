package dev.assay.cli;

import dev.assay.Issue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "infer", description = "Writes a @Parseable record that reads the samples.")
final class InferCommand implements Callable<Integer> {
  private final Main.Streams streams;

  @Parameters(
      arity = "1..*",
      paramLabel = "SAMPLE",
      description =
          "A file of JSON, JSON Lines, YAML or CSV, or a workbook; or - for standard input.")
  List<String> files = new ArrayList<>();

  @Option(
      names = {"-n", "--name"},
      paramLabel = "NAME",
      description = "The record's name. Default: after the first file.")
  @Nullable String name;

  @Option(
      names = {"-p", "--package"},
      paramLabel = "NAME",
      description = "The record's package.")
  String packageName = "";

  @Option(
      names = {"-d", "--directory"},
      paramLabel = "FOLDER",
      description = "A source folder to write a new file under. Default: standard output.")
  @Nullable Path directory;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "json, jsonl, yaml, csv or xlsx. Default: by the file's extension.")
  @Nullable Format format;

  @Mixin ReadOptions reading = new ReadOptions();

  InferCommand(Main.Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    String typeName = name != null ? name : TypeNames.forFile(files.get(0));
    if (!TypeNames.isLegal(typeName)) {
      throw new Trouble("--name " + typeName + " cannot be the name of a record");
    }
    if (!packageName.isEmpty() && !SourceVersion.isName(packageName)) {
      throw new Trouble("--package " + packageName + " is not the name of a package");
    }
    List<Format> formats =
        files.stream().map(file -> format != null ? format : Format.of(file)).toList();
    reading.requireUsable(formats);
    if (formats.stream().map(Format::isTable).distinct().count() > 1) {
      throw new Trouble(
          "tables and documents cannot be samples of one record, since cells have no types");
    }
    Draft root = draft(formats);
    if (root == null) {
      return Main.INVALID;
    }
    String source = RecordWriter.source(packageName, typeName, root);
    if (directory == null) {
      streams.out().print(source);
    } else {
      save(directory.resolve(packageName.replace('.', '/')), typeName + ".java", source);
    }
    return Main.OK;
  }

  /** Returns the type of the samples, or null after printing why there is none. */
  private @Nullable Draft draft(List<Format> formats) {
    String file = files.get(0);
    try (Samples samples = new Samples(reading)) {
      for (int i = 0; i < files.size(); i++) {
        file = files.get(i);
        try (InputFile in = InputFile.open(file, streams.in())) {
          List<Issue> issues =
              samples.add(in, formats.get(i), ReadOptions.warningPrinter(file, streams));
          for (Issue issue : issues) {
            streams.err().println(file + ": " + ReadOptions.withFlag(issue));
          }
          if (!issues.isEmpty()) {
            return null;
          }
        }
      }
      Draft root = samples.draft();
      if (root == null) {
        streams.err().println("assay: there is no object or row in the samples");
      }
      return root;
    } catch (IOException e) {
      throw new Trouble("read " + file, e);
    } catch (UncheckedIOException e) {
      throw new Trouble("read " + file, e);
    }
  }

  private void save(Path folder, String fileName, String source) {
    Path file = folder.resolve(fileName);
    try {
      Files.createDirectories(folder);
      Files.writeString(file, source, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw new Trouble("write the record", e);
    }
    streams.out().println(file);
  }
}
