package dev.assay.cli;

import dev.assay.Issue;
import dev.assay.Primitives;
import dev.assay.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "infer", description = "Writes a @Parseable record that reads the sample JSON.")
final class InferCommand implements Callable<Integer> {
  private final Main.Streams streams;

  @Parameters(
      arity = "1..*",
      paramLabel = "SAMPLE",
      description =
          "A file with an object, an array of objects or JSON Lines; or - for standard input.")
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
      description = "json or jsonl. Default: by the file's extension.")
  @Nullable Format format;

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
    Observed samples = new Observed();
    for (String file : files) {
      List<Issue> issues = observe(file, samples);
      if (!issues.isEmpty()) {
        issues.forEach(issue -> streams.err().println(file + ": " + issue));
        return Main.INVALID;
      }
    }
    if (samples.objects() == 0) {
      streams.err().println("assay: there is no object in the samples");
      return Main.INVALID;
    }
    String source = RecordWriter.source(packageName, typeName, samples);
    if (directory == null) {
      streams.out().print(source);
    } else {
      save(directory.resolve(packageName.replace('.', '/')), typeName + ".java", source);
    }
    return Main.OK;
  }

  /** Returns the issues of the first bad sample. */
  private List<Issue> observe(String file, Observed samples) {
    Format kind = format != null ? format : Format.of(file);
    if (kind == Format.CSV) {
      throw new Trouble("infer reads JSON and JSON Lines, not CSV");
    }
    try (InputFile in = InputFile.open(file, streams.in())) {
      var objects = Primitives.any().refine(value -> value instanceof Map, "is not an object");
      Iterator<Result<Object>> results = JsonFiles.read(objects, kind, false, in).iterator();
      while (results.hasNext()) {
        Result<Object> result = results.next();
        if (!result.isOk()) {
          return result.issues();
        }
        samples.add(result.orElseThrow());
      }
      return List.of();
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
