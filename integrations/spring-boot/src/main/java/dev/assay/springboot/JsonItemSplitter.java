package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Options;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import reactor.core.publisher.Flux;

/**
 * Cuts JSON that arrives in chunks into its items, without blocking: the elements of an array, or
 * the lines of JSON Lines. It only finds where each ends, and leaves their syntax to the parser.
 */
final class JsonItemSplitter {
  private enum State {
    START,
    ARRAY,
    AFTER_ARRAY,
    LINES,
    WHOLE
  }

  private final Options options;
  private final ByteArrayOutputStream item = new ByteArrayOutputStream();
  private State state;
  private boolean blank = true;
  private boolean first = true;
  private int depth;
  private boolean inString;
  private boolean escaped;

  JsonItemSplitter(boolean lines, Options options) {
    this.state = lines ? State.LINES : State.START;
    this.options = options;
  }

  /** Returns the items that end in a chunk, and after them any fault in it. */
  Flux<byte[]> feed(byte[] chunk) {
    List<byte[]> items = new ArrayList<>();
    try {
      split(chunk, items);
      return Flux.fromIterable(items);
    } catch (InvalidRequestException e) {
      return Flux.fromIterable(items).concatWith(Flux.error(e));
    }
  }

  private void split(byte[] chunk, List<byte[]> items) {
    for (byte next : chunk) {
      switch (state) {
        case START -> start(next);
        case ARRAY -> inArray(next, items);
        case AFTER_ARRAY -> {
          if (!isSpace(next)) {
            throw malformed("more follows the end of the array");
          }
        }
        case LINES -> {
          if (next == '\n') {
            end(!blank, items);
          } else {
            add(next);
          }
        }
        case WHOLE -> add(next);
      }
    }
  }

  /** Returns the last item, if the body ends in one. */
  List<byte[]> finish() {
    if (state == State.ARRAY) {
      throw malformed("it ends too early");
    }
    return blank ? List.of() : List.of(item.toByteArray());
  }

  private void start(byte next) {
    boolean byteOrderMark = next == (byte) 0xEF || next == (byte) 0xBB || next == (byte) 0xBF;
    if (next == '[') {
      state = State.ARRAY;
    } else if (!isSpace(next) && !byteOrderMark) {
      state = State.WHOLE;
      add(next);
    }
  }

  private void inArray(byte next, List<byte[]> items) {
    if (inString) {
      inString = escaped || next != '"';
      escaped = !escaped && next == '\\';
    } else if (depth == 0 && (next == ',' || next == ']')) {
      if (blank && !(first && next == ']')) {
        throw malformed("expected a value");
      }
      end(!blank, items);
      state = next == ']' ? State.AFTER_ARRAY : state;
      return;
    } else {
      inString = next == '"';
      depth += next == '[' || next == '{' ? 1 : depth > 0 && (next == ']' || next == '}') ? -1 : 0;
    }
    add(next);
  }

  private void add(byte next) {
    item.write(next);
    blank &= isSpace(next);
    if (item.size() > Bodies.limit(options)) {
      throw Bodies.tooLarge(options);
    }
  }

  private void end(boolean keep, List<byte[]> items) {
    if (keep) {
      items.add(item.toByteArray());
    }
    item.reset();
    blank = true;
    first = false;
  }

  private static boolean isSpace(byte next) {
    return next == ' ' || next == '\n' || next == '\r' || next == '\t';
  }

  private static InvalidRequestException malformed(String cause) {
    return new InvalidRequestException(
        List.of(Issue.of(Issue.SYNTAX, "is not valid JSON: " + cause)));
  }
}
