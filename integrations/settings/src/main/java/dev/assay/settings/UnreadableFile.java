package dev.assay.settings;

import dev.assay.Issue;
import java.nio.file.Path;

/** A file is missing, malformed or too large, so that no value of it can be trusted. */
final class UnreadableFile extends Exception {
  private static final long serialVersionUID = 1;

  final Issue issue;

  /** Puts the file's name before the issue's own location. */
  UnreadableFile(Path file, Issue issue) {
    super(null, null, false, false);
    this.issue = issue.withLocation(file + issue.location().map(at -> ", " + at).orElse(""));
  }

  static UnreadableFile syntax(Path file, int line, String message) {
    return new UnreadableFile(file, Issue.of(Issue.SYNTAX, message).withLocation("line " + line));
  }
}
