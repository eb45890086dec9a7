package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.JavaFile;
import dk.brics.automaton.Automaton;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The commit that {@code release/last-release} names, compiled from git history. The result is kept
 * under {@code target}, so only the first run pays for it.
 */
record LastRelease(Path folder) {
  private static final Path ROOT = Path.of("../..");
  private static final List<Path> LIBRARIES =
      Libraries.of(JavaFile.class, Automaton.class, AutoService.class, Nullable.class);

  /** Returns the release, or skips the calling test if git does not have its commit. */
  static synchronized LastRelease build() throws IOException {
    String commit = Files.readString(ROOT.resolve("release/last-release")).strip();
    LastRelease release = new LastRelease(Path.of("target", "release-" + commit).toAbsolutePath());
    Path complete = release.folder.resolve("complete");
    if (!Files.exists(complete)) {
      release.checkOut(commit);
      release.compile();
      Files.createFile(complete);
    }
    return release;
  }

  /** The annotations and the runtime. */
  List<Path> runtime() {
    return List.of(folder.resolve("runtime"), folder.resolve("annotations"));
  }

  List<Path> processor() {
    return Libraries.both(
        List.of(folder.resolve("processor")), Libraries.both(runtime(), LIBRARIES));
  }

  /** Returns a project that is built with the release's runtime and processor. */
  Project project(Path root) throws IOException {
    return new Project(root).runtime(runtime()).processors(processor());
  }

  /** Returns a folder of {@code src/test/projects} as it was at the release. */
  Path sample(String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("source"))) {
      return files.filter(f -> f.endsWith("src/test/projects/" + name)).findFirst().orElseThrow();
    }
  }

  private void checkOut(String commit) throws IOException {
    Path archive = Files.createDirectories(folder).resolve("source.zip");
    assumeTrue(
        git("archive", "--format=zip", "--output=" + archive, commit),
        "Skipped, because this needs git and a history with the commit " + commit);
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      copy(zip.getPath("/"), folder.resolve("source"));
    }
  }

  private static boolean git(String... arguments) {
    ProcessBuilder git =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
            .directory(ROOT.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    try {
      return git.start().onExit().join().exitValue() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  private void compile() throws IOException {
    compile("annotations", "--module-path", Libraries.JSPECIFY);
    compile(
        "runtime",
        "--module-path",
        Libraries.both(Libraries.JSPECIFY, List.of(folder.resolve("annotations"))));
    compile("processor", "--class-path", processor());
    // In the real build, auto-service writes this file.
    Files.write(
        Files.createDirectories(folder.resolve("processor/META-INF/services"))
            .resolve("javax.annotation.processing.Processor"),
        List.of("dev.assay.processor.AssayProcessor", "dev.assay.processor.ClaimingProcessor"));
  }

  private void compile(String module, String pathOption, List<Path> path) throws IOException {
    Path main = folder.resolve("source").resolve(module).resolve("src/main");
    Path classes = Files.createDirectories(folder.resolve(module));
    List<String> options =
        List.of("-proc:none", pathOption, Libraries.join(path), "-d", classes.toString());
    Outcome outcome = Tool.JAVAC.compile(options, List.of(), Project.javaFiles(main));
    assertThat(outcome.succeeded()).as(outcome.output()).isTrue();
    if (Files.exists(main.resolve("resources"))) {
      copy(main.resolve("resources"), classes);
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }
}
