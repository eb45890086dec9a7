package dev.assay;

import dev.assay.engine.Access;
import dev.assay.engine.Source;
import dev.assay.format.IpBlock;
import dev.assay.report.Message;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Lets the rest of the runtime reach what this package does not offer to users. */
final class ApiAccess extends Access {
  @Override
  public Issue issue(Message message, Object[] path, Issue[] causes, @Nullable String location) {
    Issues behind = causes.length == 0 ? Issues.NONE : new Issues(causes);
    return new Issue(message, new IssuePath(path), behind, location, Locale.ENGLISH);
  }

  @Override
  public Issues issues(Issue[] issues) {
    return new Issues(issues);
  }

  @Override
  public Message wording(Issue issue) {
    return issue.message;
  }

  @Override
  public Input input(Source source) {
    return new Input(source);
  }

  @Override
  public Source source(Input input) {
    return input.source;
  }

  @Override
  public IpNetwork network(IpBlock block) {
    return new IpNetwork(block);
  }

  @Override
  public IpBlock block(IpNetwork network) {
    return network.block;
  }
}
