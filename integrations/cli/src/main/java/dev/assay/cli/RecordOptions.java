package dev.assay.cli;

import dev.assay.Parser;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Names a compiled record, and finds its parser. */
final class RecordOptions {
  @Parameters(
      index = "0",
      paramLabel = "RECORD",
      description = "The record's full name, such as com.example.Order.")
  String name = "";

  @Option(
      names = {"-cp", "--class-path"},
      paramLabel = "PATH",
      description =
          "Folders and jars with the record and its generated parser, as for java. Default: the current folder.")
  String classPath = ".";

  /** Runs a task with the parser, while the class path is open and is the thread's own. */
  int withParser(ToIntFunction<Parser<?>> task) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(entries(), RecordOptions.class.getClassLoader())) {
      thread.setContextClassLoader(loader);
      return task.applyAsInt(parserOf(load(loader)));
    } catch (IOException e) {
      throw new Trouble("read the class path", e);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private URL[] entries() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath.split(Pattern.quote(File.pathSeparator), -1)) {
      for (Path path : expand(entry)) {
        urls.add(path.toUri().toURL());
      }
    }
    return urls.toArray(new URL[0]);
  }

  private static List<Path> expand(String entry) throws IOException {
    if (!entry.endsWith("*")) {
      return List.of(Path.of(entry));
    }
    Path folder = Path.of(entry.substring(0, entry.length() - 1));
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  /** Takes a nested record's name with dots too, since a shell expands the dollar sign. */
  private Class<?> load(ClassLoader loader) {
    StringBuilder binaryName = new StringBuilder(name);
    while (true) {
      try {
        return Class.forName(binaryName.toString(), false, loader);
      } catch (NoClassDefFoundError e) {
        // Without a cause, the file is there but its class has another name or package.
        if (e.getCause() == null) {
          throw noSuchClass();
        }
        throw e;
      } catch (ClassNotFoundException e) {
        int dot = binaryName.lastIndexOf(".");
        if (dot < 0) {
          throw noSuchClass();
        }
        binaryName.setCharAt(dot, '$');
      }
    }
  }

  private Trouble noSuchClass() {
    return new Trouble(
        "there is no class "
            + name
            + " on the class path "
            + classPath
            + "; give the name with its package, and --class-path");
  }

  private static Parser<?> parserOf(Class<?> type) {
    try {
      return Parser.forType(type);
    } catch (IllegalArgumentException e) {
      throw new Trouble(String.valueOf(e.getMessage()));
    }
  }
}
