package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A user's module in a scratch folder: sources, dependencies, processors and output. */
final class Project {
  private static final Path SAMPLES = Path.of("src/test/projects");

  final Path sources;
  final Path generated;
  final Path classes;
  private final List<String> options = new ArrayList<>();
  private List<Path> dependencies = Libraries.RUNTIME;
  private List<Path> processors = Libraries.PROCESSOR;

  Project(Path root) throws IOException {
    sources = Files.createDirectories(root.resolve("src"));
    generated = Files.createDirectories(root.resolve("generated"));
    classes = Files.createDirectories(root.resolve("classes"));
  }

  /** Adds the sources of a folder in {@code src/test/projects}. */
  Project copy(String sample) throws IOException {
    return copy(SAMPLES.resolve(sample));
  }

  Project copy(Path from) throws IOException {
    for (Path file : javaFiles(from)) {
      write(from.relativize(file).toString(), Files.readString(file));
    }
    return this;
  }

  /** Adds a type's source, with its package and the usual imports put on its first line. */
  Project add(String type, String source) throws IOException {
    int dot = type.lastIndexOf('.');
    String head = dot < 0 ? "" : "package " + type.substring(0, dot) + "; ";
    String imports = "import dev.assay.*; import dev.assay.annotations.*; import java.util.*; ";
    return write(type.replace('.', '/') + ".java", head + imports + source);
  }

  Project write(String name, String text) throws IOException {
    Path file = sources.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    return this;
  }

  /** Replaces the dependencies with another version of Assay's runtime. */
  Project runtime(List<Path> path) {
    dependencies = path;
    return this;
  }

  Project dependsOn(List<Path> path) {
    dependencies = Libraries.both(dependencies, path);
    return this;
  }

  Project processors(List<Path> path) {
    processors = path;
    return this;
  }

  Project options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  Outcome compile(Tool tool) throws IOException {
    return compile(tool, javaFiles(sources));
  }

  Outcome compile(Tool tool, List<Path> files) throws IOException {
    List<String> all = arguments();
    if (tool == Tool.ECJ) {
      // Eclipse also warns of what is merely needless, which javac has no category for.
      all.add("-warn:-unusedImport,unusedPrivate,warningToken");
    }
    return tool.compile(all, processors, files);
  }

  Outcome compile(Jdk jdk) throws IOException {
    List<String> all = arguments();
    if (!processors.isEmpty()) {
      all.addAll(List.of("-processorpath", Libraries.join(processors)));
    }
    javaFiles(sources).forEach(file -> all.add(file.toString()));
    return jdk.javac(all);
  }

  /** Compiles, asserts that the compiler printed nothing, and loads the result. */
  Program build(Tool tool) throws IOException {
    compile(tool).assertSilent();
    return load();
  }

  Program load() {
    return new Program(classPath());
  }

  /** Includes the output of earlier compilations, as build tools do. */
  List<Path> classPath() {
    return Libraries.both(List.of(classes), dependencies);
  }

  private List<String> arguments() {
    List<String> all = new ArrayList<>(options);
    all.addAll(List.of("-encoding", "UTF-8", "-cp", Libraries.join(classPath())));
    all.addAll(List.of("-d", classes.toString(), "-s", generated.toString()));
    return all;
  }

  Path jar() {
    Path jar = classes.resolveSibling("project.jar");
    String[] arguments = {"cf", jar.toString(), "-C", classes.toString(), "."};
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
    return jar;
  }

  /** Returns the text of each generated source by its path. */
  Map<String, String> generatedSources() throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Path file : javaFiles(generated)) {
      texts.put(generated.relativize(file).toString().replace('\\', '/'), Files.readString(file));
    }
    return texts;
  }

  static List<Path> javaFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    }
  }
}
