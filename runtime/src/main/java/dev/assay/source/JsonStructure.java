package dev.assay.source;

import dev.assay.engine.EncodedName;
import dev.assay.engine.ExpectedKey;
import dev.assay.engine.Frame;
import dev.assay.engine.NameTable;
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

  private boolean open(char bracket) {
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

  private boolean nextKeyQuote(boolean first) {
    if (!nextMember(first, '}')) {
      return false;
    }
    if (at(pos) != '"') {
      fail(pos, "key");
      return false;
    }
    return true;
  }

  private boolean skipColon(int from) {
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

  /**
   * The frame's position is the index of the key that is expected next, or -1 before the first key.
   */
  @Override
  public final int nextField(RecordFrame frame) {
    byte[] json = bytes;
    int expected = frame.position;
    // Before the first key, the comparison starts one byte back, at the opening brace.
    int from = pos + (expected >> 31);
    if (from < json.length - ExpectedKey.LONGEST) {
      ExpectedKey expectedKey = frame.keys.expectedKeys[expected + 1];
      long first = fullWord(json, from);
      // In compact JSON with keys in order, one comparison covers the comma, key and colon. Without
      // it, an order takes 8% longer.
      if ((first & expectedKey.firstMask) == expectedKey.first
          && (fullWord(json, from + 8) & expectedKey.secondMask) == expectedKey.second
          && (expectedKey.length <= 16
              || (fullWord(json, from + 16) & expectedKey.thirdMask) == expectedKey.third)) {
        int value = from + expectedKey.length;
        pos = json[value] > ' ' ? value : skipLines(json, value);
        frame.position = expectedKey.index + 1;
        return expectedKey.index;
      }
      if ((byte) first == '}') {
        pos = from + 1;
        return END;
      }
    }
    return findField(frame);
  }

  private int findField(RecordFrame frame) {
    int expected = frame.position;
    if (!nextKeyQuote(expected < 0)) {
      return END;
    }
    NameTable names = frame.keys.names;
    int keyIndex = match(names);
    if (keyIndex < 0) {
      String key = string();
      frame.key = key;
      keyIndex = key == null ? -1 : names.find(key);
    }
    frame.position = keyIndex < 0 ? Math.max(expected, 0) : keyIndex + 1;
    return !skipColon(pos) ? END : keyIndex < 0 ? UNKNOWN : keyIndex;
  }

  @Override
  public final boolean enterLeadingText(NameTable key) {
    if (!open('{')) {
      return false;
    }
    pos = skipSpace(pos);
    return at(pos) == '"' && match(key) == 0 && skipColon(pos) && at(pos) == '"';
  }

  /** Consumes the current string if it is one of the names, written without escapes. */
  final int match(NameTable names) {
    byte[] json = bytes;
    int from = pos + 1;
    long first = word(json, from);
    long quotes = quotes(first);
    long second = 0;
    int length = 1;
    if (quotes != 0) {
      first = upToFirst(quotes, first);
    } else {
      second = word(json, from + Long.BYTES);
      quotes = quotes(second);
      second = upToFirst(quotes, second);
      length += Long.BYTES;
    }
    EncodedName name = names.find(first, second, json, from);
    if (name == null) {
      return -1;
    }
    // Where the quote gives the length, reading on need not wait for the look-up.
    pos =
        from
            + (quotes == 0
                ? name.quoted.length
                : length + (Long.numberOfTrailingZeros(quotes) >>> 3));
    return name.index;
  }

  private static long upToFirst(long marks, long word) {
    return word & (marks ^ (marks - 1));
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
