package dev.assay.stream;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;
import dev.assay.source.JsonFragment;
import java.io.InputStream;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The items of one array. This finds where each ends, and leaves the rest of its syntax to the
 * parser.
 *
 * @param <T> the type of an item
 */
public final class JsonItems<T> extends ResultSpliterator<T> {
  private boolean opened;
  private boolean done;

  /** Whether the end of the current item is yet to come. */
  private boolean inItem;

  /** Whether the item is a number or a literal, which only the byte after it ends. */
  private boolean bare;

  private long depth;
  private boolean inString;
  private boolean escaped;

  private JsonItems(BiFunction<Input, Options, Result<T>> parser, Options options, InputStream in) {
    super(parser, options, in);
  }

  public static <T> Stream<Result<T>> stream(
      BiFunction<Input, Options, Result<T>> parser, Options options, InputStream in) {
    return new JsonItems<>(parser, options, in).toStream();
  }

  @Override
  @Nullable Result<T> next() {
    if (done) {
      return null;
    }
    skipRestOfItem();
    if (inString) {
      return fail(window.peek(), "control");
    }
    boolean first = !opened;
    int b = window.skipSpace(first);
    if (first || b != ']') {
      if (b != (first ? '[' : ',')) {
        return fail(b, !first ? "array" : b == '<' ? "markup" : "not_array");
      }
      opened = true;
      window.advance();
      b = window.skipSpace(false);
      if (b != ']') {
        return b == ByteWindow.END ? fail(b, "value") : item(b);
      }
      if (!first) {
        return fail(b, "trailing_comma");
      }
    }
    window.advance();
    done = true;
    b = window.skipSpace(false);
    return b == ByteWindow.END ? null : fail(b, "trailing");
  }

  private Result<T> item(int first) {
    window.keep();
    window.advance();
    inString = first == '"';
    depth = first == '[' || first == '{' ? 1 : 0;
    bare = !inString && depth == 0;
    inItem = true;
    int last = skipRestOfItem();
    JsonFragment part = window.release();
    if (bare && last == ByteWindow.END) {
      // The number may have been cut short.
      return fail(last, "value");
    }
    Result<T> result = parse(part);
    done =
        part != null
            && !result.isOk()
            && result.issues().get(0).code().equals(Issue.SYNTAX)
            && isMalformed(part);
    return result;
  }

  /** A later stage may report the syntax of text within a well-formed item. */
  private boolean isMalformed(JsonFragment part) {
    ParseContext context = new ParseContext(options);
    SourceReader in = part.open(context);
    try {
      in.skip();
    } catch (StackOverflowError e) {
      return true;
    }
    in.finish();
    return context.isStopped();
  }

  /** Moves to the end of the item, or as far as the window goes; returns the last byte seen. */
  private int skipRestOfItem() {
    int b = 0;
    while (inItem && (b = window.peek()) >= 0) {
      if (bare && (b <= ' ' || b == ',' || b == ']')) {
        inItem = false;
        break;
      }
      window.advance();
      if (inString) {
        inString = escaped || b != '"';
        escaped = !escaped && b == '\\';
        // A string that lacks its closing quote would swallow the items after it.
        inItem = inString ? b >= ' ' : depth > 0;
      } else if (!bare) {
        inString = b == '"';
        depth += b == '[' || b == '{' ? 1 : b == ']' || b == '}' ? -1 : 0;
        inItem = depth > 0;
      }
    }
    return b;
  }

  /** Ends the stream with the likeliest cause of an unexpected byte. */
  private Result<T> fail(int b, String expected) {
    done = true;
    String cause = expected;
    if (b == ByteWindow.END) {
      cause = opened ? "truncated" : "empty";
    } else if (b == 0 || b >= 0xF5) {
      cause = "encoding";
    } else if (!inString && (b == '/' || b == '#')) {
      cause = "comment";
    } else if (b == '`') {
      cause = "fence";
    }
    return syntax(cause);
  }

  @Override
  String location() {
    return "line " + window.partLine + ", column " + window.partColumn;
  }
}
