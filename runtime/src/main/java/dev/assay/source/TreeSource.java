package dev.assay.source;

import dev.assay.Options;
import dev.assay.Result;
import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;
import dev.assay.spi.Node;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Maps, collections and other objects, as a program or another library made them. */
public final class TreeSource implements Source {
  /** An object whose keys may repeat. */
  public record Members(List<? extends Map.Entry<?, ?>> entries) {}

  /** A value that only some members of an untagged union may read. */
  public record Narrowed(List<Integer> members, Node value) {}

  /** Text that is coerced even in a strict tree. */
  public record Text(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private final @Nullable Object tree;
  private final @Nullable Function<Options, Result<Node>> loader;

  public TreeSource(@Nullable Object tree, @Nullable Function<Options, Result<Node>> loader) {
    this.tree = tree;
    this.loader = loader;
  }

  /** Returns a reader for the keys of maps, which are set as its current value in turn. */
  public static SourceReader keyReader(ParseContext context) {
    return new TreeReader(context, null, true);
  }

  /** Returns a reader that coerces a value made by the runtime, such as the text of a default. */
  public static SourceReader coercing(@Nullable Object value, ParseContext context) {
    SourceReader reader = new TreeReader(context, value, false);
    reader.coercion = 1;
    return reader;
  }

  public @Nullable Function<Options, Result<Node>> loader() {
    return loader;
  }

  @Override
  public @Nullable SourceReader open(ParseContext context) {
    Object root = loader == null ? tree : context.accept(loader.apply(context.options));
    return context.count() > 0 ? null : new TreeReader(context, root, false).asRoot();
  }
}
