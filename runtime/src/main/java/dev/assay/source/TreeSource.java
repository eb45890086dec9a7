package dev.assay.source;

import dev.assay.Options;
import dev.assay.Result;
import dev.assay.engine.ParseContext;
import dev.assay.engine.Source;
import dev.assay.engine.Walker;
import dev.assay.spi.Node;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Maps, collections and other objects, as a program or another library made them. */
public final class TreeSource implements Source {
  /** An object whose keys may repeat. */
  public record Members(List<? extends Map.Entry<?, ?>> entries) {}

  private final @Nullable Object tree;
  private final @Nullable Function<Options, Result<Node>> loader;

  public TreeSource(@Nullable Object tree, @Nullable Function<Options, Result<Node>> loader) {
    this.tree = tree;
    this.loader = loader;
  }

  @Override
  public @Nullable Walker open(ParseContext issues) {
    Object root = loader == null ? tree : issues.accept(loader.apply(issues.options));
    return issues.count() > 0 ? null : new TreeCursor(issues, root, false).asRoot();
  }
}
