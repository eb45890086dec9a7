package dev.assay.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What this repository publishes, and which of its classes are promised to stay. */
final class PublicApi {
  static final Path ROOT = Path.of("../..");

  private PublicApi() {}

  /** Returns the folders of the modules whose jars are deployed. */
  static List<String> modules() throws IOException {
    List<String> modules = new ArrayList<>();
    for (String module : find("<module>(.*)</module>", pom("."))) {
      String pom = pom(module);
      if (!pom.contains("<maven.deploy.skip>true<") && !pom.contains("<packaging>pom<")) {
        modules.add(module);
      }
    }
    return modules;
  }

  /** Returns the packages that programs may use. Without a module declaration, that is each one. */
  static List<String> packages(String module) throws IOException {
    if (Files.exists(ROOT.resolve(module + "/src/main/no-api"))) {
      return List.of();
    }
    Path declaration = sources(module).resolve("module-info.java");
    if (Files.exists(declaration)) {
      return find("exports ([\\w.]+);", Files.readString(declaration));
    }
    return Project.javaFiles(sources(module)).stream()
        .map(file -> sources(module).relativize(file.getParent()).toString())
        .map(folder -> folder.replaceAll("[/\\\\]", "."))
        .distinct()
        .toList();
  }

  /**
   * Returns the classes of a module that generated code calls, though they are in no such package.
   */
  static List<String> calledByGeneratedCode(String module) throws IOException {
    Pattern named =
        Pattern.compile("ClassName\\.get\\(\\s*\"(dev\\.assay[\\w.]*)\",\\s*\"(\\w+)\"");
    List<String> classes = new ArrayList<>();
    if (packages(module).isEmpty()) {
      for (Path file : Project.javaFiles(sources("processor"))) {
        named
            .matcher(Files.readString(file))
            .results()
            .map(name -> name.group(1) + "." + name.group(2))
            .filter(name -> Files.exists(fileOf(module, name)) && !classes.contains(name))
            .forEach(classes::add);
      }
    }
    return classes;
  }

  /** Returns the source files of all that is promised. */
  static List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String module : modules()) {
      for (String name : packages(module)) {
        Path folder = sources(module).resolve(name.replace('.', '/'));
        Project.javaFiles(folder).stream()
            .filter(file -> file.getParent().equals(folder))
            .forEach(files::add);
      }
      calledByGeneratedCode(module).forEach(name -> files.add(fileOf(module, name)));
    }
    return files;
  }

  private static Path fileOf(String module, String type) {
    return sources(module).resolve(type.replace('.', '/') + ".java");
  }

  private static Path sources(String module) {
    return ROOT.resolve(module + "/src/main/java");
  }

  static String pom(String module) throws IOException {
    return Files.readString(ROOT.resolve(module).resolve("pom.xml"));
  }

  static List<String> find(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
