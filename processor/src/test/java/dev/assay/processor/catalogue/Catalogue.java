package dev.assay.processor.catalogue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the entries of every enum in the catalogue, so that a new one needs no registration. */
final class Catalogue {
  private Catalogue() {}

  static List<Problem> entries() {
    try (Stream<Path> files = Files.list(folder())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches("\\w+\\.class"))
          .sorted()
          .map(name -> load(name.replace(".class", "")))
          .filter(type -> type.isEnum() && Problem.class.isAssignableFrom(type))
          .flatMap(type -> Stream.of(type.getEnumConstants()).map(Problem.class::cast))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns whether a diagnostic's text is this entry's, whatever its arguments. */
  static boolean words(Problem problem, String message) {
    String template = problem.template() + " [assay." + problem.tag() + "]";
    return message.matches(
        Stream.of(template.split("%(\\d\\$)?s", -1))
            .map(text -> Pattern.quote(text.replace("%%", "%")))
            .collect(Collectors.joining(".*")));
  }

  private static Path folder() {
    try {
      return Path.of(Problem.class.getResource("Problem.class").toURI()).getParent();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Class<?> load(String simpleName) {
    try {
      return Class.forName(Problem.class.getPackageName() + "." + simpleName);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
