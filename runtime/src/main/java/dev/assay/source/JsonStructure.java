package dev.assay.source;

import dev.assay.engine.Frame;
import dev.assay.engine.ParseContext;
import dev.assay.engine.RecordFrame;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Steps through JSON's objects and arrays. */
abstract class JsonStructure extends JsonScanner {
  /** A container is worth an entry in {@link #ends} if skipping it scans this many bytes. */
  private static final int LONG_SKIP = 512;

  /** Where containers end, so that nested unions and flattened records do not each scan them. */
  private @Nullable Map<Integer, Integer> ends;

  /** Grows by each stretch of bytes that an entry in {@link #ends} lets a later skip jump over. */
  private int jumpable;

  JsonStructure(ParseContext context, byte[] document, int start) {
    super(context, document, start);
  }

  @Override
  public final boolean isObject() {
    return at(pos) == '{';
  }

  @Override
  public final boolean isArray() {
    return at(pos) == '[';
  }

  @Override
  protected final boolean isEmptyArray() {
    return at(pos) == '[' && at(skipSpace(pos + 1)) == ']';
  }

  @Override
  public final Object valueKey() {
    return pos;
  }

  @Override
  public final boolean openRecord(RecordFrame frame) {
    return open('{');
  }

  @Override
  public final boolean openMap(Frame frame, boolean scalarValues) {
    return open('{');
  }

  @Override
  public final boolean openArray(Frame frame, boolean tuple) {
    return open('[');
  }

  final boolean open(char bracket) {
    if (at(pos) != bracket) {
      return false;
    }
    pos++;
    return true;
  }

  /** Moves to the next member of an object or array, or else past its closing bracket. */
  private boolean nextMember(boolean first, char closer) {
    byte[] json = bytes;
    int i = pos;
    int b = at(json, i);
    if (b <= ' ') {
      i = skipLines(json, i);
      b = at(json, i);
    }
    if (b == closer) {
      pos = i + 1;
      return false;
    }
    if (first) {
      pos = i;
    } else if (b == ',') {
      pos = at(json, i + 1) > ' ' ? i + 1 : skipLines(json, i + 1);
    } else {
      fail(i, closer == '}' ? "object" : "array");
      return false;
    }
    return true;
  }

  final boolean nextKeyQuote(boolean first) {
    if (!nextMember(first, '}')) {
      return false;
    }
    if (at(pos) != '"') {
      fail(pos, "key");
      return false;
    }
    return true;
  }

  final boolean skipColon(int from) {
    byte[] json = bytes;
    int i = at(json, from) == ':' ? from : skipLines(json, from);
    if (at(json, i) != ':') {
      fail(i, "colon");
      return false;
    }
    i += at(json, i + 1) == ' ' ? 2 : 1;
    pos = at(json, i) > ' ' ? i : skipLines(json, i);
    return true;
  }

  @Override
  public final boolean nextItem(Frame frame) {
    return nextMember(frame.position++ < 0, ']');
  }

  @Override
  public final boolean nextKey(Frame frame) {
    if (!nextKeyQuote(frame.position < 0)) {
      return false;
    }
    frame.position = 0;
    frame.key = string();
    return skipColon(pos);
  }

  @Override
  public final void skip() {
    skip(context.depthLeft());
  }

  private void skip(int depthLeft) {
    int b = at(pos);
    if (b == '"') {
      skipRestOfString(pos + 1);
    } else if (b == '{' || b == '[') {
      skipContainer(b, depthLeft);
    } else if (!skipLiteral(b == 't' ? TRUE : b == 'f' ? FALSE : NULL, b == 'f' ? 5 : 4)) {
      skipNumber();
    }
  }

  private void skipContainer(int b, int depthLeft) {
    int from = pos;
    Integer known = ends == null ? null : ends.get(from);
    if (known != null) {
      jumpable += known - from;
      pos = known;
      return;
    }
    int jumpableBefore = jumpable;
    if (depthLeft <= 0) {
      context.tooDeep();
    }
    pos++;
    boolean first = true;
    while (!context.isStopped() && (b == '[' ? nextMember(first, ']') : skipKey(first))) {
      skip(depthLeft - 1);
      first = false;
    }
    int scanned = pos - from - (jumpable - jumpableBefore);
    if (rereads && scanned > LONG_SKIP && !context.isStopped()) {
      jumpable += scanned;
      ends = ends == null ? new HashMap<>() : ends;
      ends.put(from, pos);
    }
  }

  private boolean skipKey(boolean first) {
    if (!nextKeyQuote(first)) {
      return false;
    }
    skipRestOfString(pos + 1);
    return skipColon(pos);
  }

  @Override
  public final void finish() {
    int i = skipSpace(pos);
    if (i < end) {
      fail(i, "trailing");
    }
  }
}
