package dev.assay.engine;

import dev.assay.Input;
import dev.assay.IpNetwork;
import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.format.IpBlock;
import dev.assay.report.Message;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The constructors and fields of {@code dev.assay} that only the runtime may use. */
public abstract class Access {
  private static @Nullable Access installed;

  protected Access() {}

  public static void install(Access access) {
    installed = access;
  }

  public static Access get() {
    if (installed == null) {
      // Initialising Options installs the implementation.
      Objects.requireNonNull(Options.defaults());
    }
    return Objects.requireNonNull(installed);
  }

  public abstract Issue issue(
      Message wording, Object[] path, Issue[] causes, @Nullable String location);

  public abstract Issues issues(Issue[] issues);

  public abstract Message wording(Issue issue);

  public abstract Input input(Source source);

  public abstract Source source(Input input);

  public abstract IpNetwork network(IpBlock block);

  public abstract IpBlock block(IpNetwork network);
}
