package dev.assay.processor.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A small source and the diagnostics that it must get, from a file in {@code
 * src/test/declarations}.
 *
 * <p>A line {@code ## title} begins one. A line that gets diagnostics ends in {@code //!} and their
 * entries of the catalogue, each followed by any quoted texts that its message must have. A line
 * {@code //options -Aname=value} gives the compiler options.
 */
record Specimen(String title, String source, List<String> options, List<Mark> marks) {
  private static final Path FOLDER = Path.of("src/test/declarations");
  private static final String MARK = "//!";
  private static final String OPTIONS = "//options ";
  private static final Pattern TOKEN = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  /** A diagnostic that a line must get. */
  record Mark(long line, String entry, List<String> texts) {}

  static List<Specimen> all() throws IOException {
    List<Specimen> all = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.sorted().toList()) {
        Stream.of(Files.readString(file).split("(?m)^## ", -1))
            .skip(1)
            .forEach(text -> all.add(of(file, text.lines().toList())));
      }
    }
    return all;
  }

  private static Specimen of(Path file, List<String> lines) {
    List<String> options = new ArrayList<>();
    List<Mark> marks = new ArrayList<>();
    for (int number = 1; number < lines.size(); number++) {
      String line = lines.get(number);
      if (line.startsWith(OPTIONS)) {
        options.add(line.substring(OPTIONS.length()));
      }
      Matcher token = TOKEN.matcher(line.contains(MARK) ? line.split(MARK, 2)[1] : "");
      while (token.find()) {
        if (token.group(1) == null) {
          marks.add(new Mark(number, token.group(2), new ArrayList<>()));
        } else {
          marks.get(marks.size() - 1).texts().add(token.group(1));
        }
      }
    }
    String source = String.join("\n", lines.subList(1, lines.size()));
    return new Specimen(file.getFileName() + ": " + lines.get(0), source, options, marks);
  }

  @Override
  public String toString() {
    return title;
  }
}
