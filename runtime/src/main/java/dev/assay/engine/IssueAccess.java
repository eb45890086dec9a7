package dev.assay.engine;

import dev.assay.Issue;
import dev.assay.report.Message;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets the runtime make and unpack an {@link Issue} without that being public API. Java has no
 * visibility between package and public, so {@code Issue} installs the implementation.
 */
public abstract class IssueAccess {
  private static volatile @Nullable IssueAccess installed;

  protected IssueAccess() {}

  public static void install(IssueAccess access) {
    installed = access;
  }

  static IssueAccess get() {
    if (installed == null) {
      // Creating an issue runs Issue's static initialiser, which calls install.
      Objects.requireNonNull(Issue.of("", ""));
    }
    return Objects.requireNonNull(installed);
  }

  /** Returns an issue with the path that a function gives for it, and likewise its causes. */
  public static Issue moved(Issue issue, Function<Issue, List<Object>> pathOf) {
    Issue[] causes = new Issue[issue.causes().size()];
    for (int i = 0; i < causes.length; i++) {
      causes[i] = moved(issue.causes().get(i), pathOf);
    }
    return get()
        .create(
            get().messageOf(issue),
            pathOf.apply(issue).toArray(),
            causes,
            issue.location().orElse(null));
  }

  protected abstract Issue create(
      Message message, Object[] path, Issue[] causes, @Nullable String location);

  protected abstract Message messageOf(Issue issue);
}
