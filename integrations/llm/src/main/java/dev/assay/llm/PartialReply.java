package dev.assay.llm;

import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A reply that is still arriving. It is for one reply and one thread.
 *
 * @param <P> a partial of the record, from {@code @Derive(partial = true)}
 */
public final class PartialReply<P> {
  /** How often the text may be read again in all, which keeps the time linear. */
  private static final int REREADS = 32;

  /** Characters that may be read again besides, so that a usual reply is always up to date. */
  private static final int FREE_CHARACTERS = 4 << 20;

  private final Root root;
  private final Parser<P> parser;
  private final RecordShape partial;
  private final Options options;
  private final StringBuilder text = new StringBuilder();
  private final ReplyScanner scanner;

  private long charactersRead;
  private int readUpTo = -1;
  private @Nullable Result<P> latest;

  PartialReply(Root root, Parser<P> parser, Options options) {
    Shape shape = Shapes.of(parser, Dialect.of(Provider.MCP)).use().shape().resolved();
    if (root.isWrapped() || !isPartial(shape)) {
      throw new IllegalArgumentException(
          "Only a record can be streamed, and only into its @Derive(partial = true) record");
    }
    this.root = root;
    this.parser = parser;
    this.options = options;
    partial = (RecordShape) shape;
    scanner = new ReplyScanner(text, options.maxDepth());
  }

  private static boolean isPartial(Shape shape) {
    return shape instanceof RecordShape record
        && record.fields().stream().allMatch(field -> field.isPatch);
  }

  /**
   * Adds the next piece of the reply.
   *
   * @param chunk text that may end anywhere
   * @return this
   */
  public PartialReply<P> append(String chunk) {
    for (int i = 0; i < chunk.length() && text.length() <= options.maxBytes(); i++) {
      text.append(chunk.charAt(i));
      if (end() < 0) {
        scanner.accept(text.length() - 1);
      }
    }
    return this;
  }

  /** Returns where the object begins, or -1 until that is known. */
  private int start() {
    ReplyScanner.Span object = scanner.object();
    return object == null ? -1 : object.start;
  }

  /** Returns where the object ends, or -1 until that is known. */
  private int end() {
    ReplyScanner.Span object = scanner.object();
    return object == null ? -1 : object.end;
  }

  /** {@return the reply so far, for {@link Structured#parse} when it has ended} */
  public String text() {
    return text.toString();
  }

  /**
   * {@return the finished part of the reply, or its issues} A list or a map has the items that are
   * finished, and a nested partial the components that are. Nothing else shows before it has ended.
   * In a very long reply, the result may be a few percent of the text behind.
   */
  public Result<P> value() {
    if (text.length() > options.maxBytes() || scanner.nesting().isTooDeep()) {
      if (latest == null || readUpTo < Integer.MAX_VALUE) {
        latest =
            read(text.substring(text.length() > options.maxBytes() ? 0 : Math.max(start(), 0)));
        readUpTo = Integer.MAX_VALUE;
      }
      return latest;
    }
    int levels = shownLevels();
    int finishedAt = levels == 0 ? end() : scanner.nesting().open().get(levels - 1).finishedAt;
    boolean affordable =
        end() >= 0 || charactersRead <= FREE_CHARACTERS + (long) REREADS * text.length();
    if (latest == null || (finishedAt != readUpTo && affordable)) {
      latest =
          levels == 0
              ? read(end() < 0 ? "{}" : text.substring(start(), end()))
              : readClosing(levels);
      readUpTo = finishedAt;
    }
    return latest;
  }

  /** Returns how many of the open values make sense before they have ended. */
  private int shownLevels() {
    List<Nesting.Open> open = start() < 0 ? List.of() : scanner.nesting().open();
    RecordShape record = partial;
    for (int level = 1; level < open.size(); level++) {
      Nesting.Open outer = open.get(level - 1);
      // No key is that long, and copying it at each call would take quadratic time.
      boolean hasName = outer.keyEnd >= outer.keyStart && outer.keyEnd - outer.keyStart < 1000;
      Field field = hasName ? record.field(text.substring(outer.keyStart, outer.keyEnd)) : null;
      // A transformer, or a record around a list, would compute a value from half of it.
      if (field == null || field.isTransformed) {
        return level;
      }
      Shape shape = field.use.shape();
      if (!isPartial(shape.resolved()) || !open.get(level).isObject) {
        return (shape instanceof ListShape || shape instanceof MapShape) ? level + 1 : level;
      }
      record = (RecordShape) shape.resolved();
    }
    return open.size();
  }

  /** Reads up to the last finished value of an open level, as if the reply ended there. */
  private Result<P> readClosing(int levels) {
    List<Nesting.Open> open = scanner.nesting().open();
    StringBuilder json = new StringBuilder().append(text, start(), open.get(levels - 1).finishedAt);
    for (int level = levels - 1; level >= 0; level--) {
      json.append(open.get(level).isObject ? '}' : ']');
    }
    Result<P> result = read(json.toString());
    // An open list may only be too short so far. Then it does not show yet.
    boolean ofOpenValue =
        !result.isOk()
            && result.issues().stream().allMatch(issue -> issue.path().segments().size() < levels);
    return levels > 1 && ofOpenValue ? readClosing(levels - 1) : result;
  }

  private Result<P> read(String json) {
    charactersRead += json.length();
    return root.parse(Json.parse(json, options), parser, new ReplyReader(options, false));
  }
}
