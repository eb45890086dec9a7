package dev.assay.builds;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installed JDK, whose tools run as processes of their own. */
record Jdk(Path home, int version) {
  static final Jdk CURRENT =
      new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().feature());

  /** Returns the JDK that {@code NEWEST_JAVA_HOME} names, or the newest beside this one. */
  static Jdk newest(int atLeast) throws IOException {
    String named = System.getenv("NEWEST_JAVA_HOME");
    Jdk newest = named == null ? newestBeside() : at(Path.of(named));
    assumeTrue(
        newest.version >= atLeast,
        "No JDK " + atLeast + " or later was found; name one in NEWEST_JAVA_HOME");
    return newest;
  }

  private static Jdk newestBeside() throws IOException {
    Jdk newest = CURRENT;
    try (Stream<Path> homes = Files.list(CURRENT.home.getParent())) {
      for (Path home : homes.filter(Jdk::isJdk).toList()) {
        Jdk other = at(home);
        newest = other.version > newest.version ? other : newest;
      }
    }
    return newest;
  }

  private static boolean isJdk(Path home) {
    return Files.isReadable(home.resolve("release")) && Files.exists(home.resolve("lib/ct.sym"));
  }

  private static Jdk at(Path home) throws IOException {
    Matcher version =
        Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Files.readString(home.resolve("release")));
    return new Jdk(home, version.find() ? Integer.parseInt(version.group(1)) : 0);
  }

  Outcome java(String... arguments) throws IOException {
    return run("java", "", List.of(arguments));
  }

  Outcome javac(List<String> arguments) throws IOException {
    return run("javac", "-J", arguments);
  }

  private Outcome run(String tool, String prefix, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(home.resolve("bin").resolve(tool).toString());
    Stream.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Duser.language=en")
        .forEach(option -> command.add(prefix + option));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A JVM prints these variables, which tests would see as output.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
    return new Outcome(process.onExit().join().exitValue() == 0, output);
  }
}
