package dev.assay.builds;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.palantir.javapoet.JavaFile;
import dev.assay.Parser;
import dev.assay.annotations.Parseable;
import dev.assay.processor.AssayProcessor;
import dk.brics.automaton.Automaton;
import jakarta.validation.Valid;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The paths of the jars that a user's build depends on. */
final class Libraries {
  static final List<Path> RUNTIME = of(Parser.class, Parseable.class);
  static final List<Path> PROCESSOR =
      of(AssayProcessor.class, Parser.class, Parseable.class, JavaFile.class, Automaton.class);
  static final List<Path> JSPECIFY = of(Nullable.class);
  static final List<Path> FOREIGN = of(Nullable.class, Valid.class, JsonProperty.class);
  static final List<Path> LOMBOK = of(lombok.Builder.class);

  private Libraries() {}

  static List<Path> of(Class<?>... members) {
    return Stream.of(members).map(Libraries::home).toList();
  }

  private static Path home(Class<?> member) {
    try {
      return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static List<Path> both(List<Path> first, List<Path> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  static String join(List<Path> path) {
    return path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  static URLClassLoader loader(List<Path> path, ClassLoader parent) {
    URL[] urls = new URL[path.size()];
    try {
      for (int i = 0; i < urls.length; i++) {
        urls[i] = path.get(i).toUri().toURL();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new URLClassLoader(urls, parent);
  }
}
