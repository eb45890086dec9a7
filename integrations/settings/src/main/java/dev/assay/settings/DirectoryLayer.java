package dev.assay.settings;

import dev.assay.Issue;
import dev.assay.Options;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A directory with one file for each value, as Docker and Kubernetes mount secrets. */
record DirectoryLayer(Path directory) implements Layer {
  private static final int MAX_DEPTH = 8;

  /** Editors and {@code echo} end a file with a line break, which is no part of the value. */
  private static final Pattern LAST_LINE_BREAK = Pattern.compile("\r?\n\\z");

  @Override
  public Value read(Context context) throws UnreadableFile {
    FlatTree tree = new FlatTree(KeyStyle.FILE_NAME, context);
    if (Files.isRegularFile(directory)) {
      throw new UnreadableFile(directory, Issue.of(Issue.SYNTAX, "is a file, not a directory"));
    }
    for (Path file : files(directory, MAX_DEPTH)) {
      // Files that name no setting may be another program's secrets, and are never opened.
      for (List<Object> path : tree.resolve(directory.relativize(file).toString())) {
        tree.add(path, read(file, context.options()));
      }
    }
    return tree.build();
  }

  private static Value read(Path file, Options options) {
    try {
      String text = LAST_LINE_BREAK.matcher(TextFiles.read(file, options)).replaceFirst("");
      return new Value.Text(text, file.toString(), true, Set.of());
    } catch (UnreadableFile e) {
      return new Value.Invalid(e.issue, file.toString());
    }
  }

  /** Skips hidden names: Kubernetes keeps the real files in {@code ..data}, and links to them. */
  private static List<Path> files(Path folder, int depthLeft) {
    if (depthLeft == 0
        || !Files.isDirectory(folder)
        || (depthLeft < MAX_DEPTH && !Files.isReadable(folder))) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> !child.getFileName().toString().startsWith("."))
          .sorted()
          .flatMap(
              child ->
                  Files.isRegularFile(child)
                      ? Stream.of(child)
                      : files(child, depthLeft - 1).stream())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String spell(List<String> path) {
    return "the file "
        + directory
        + directory.getFileSystem().getSeparator()
        + String.join(".", path);
  }
}
