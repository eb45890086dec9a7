package dev.assay.source;

import dev.assay.engine.Frame;
import dev.assay.engine.Joint;
import dev.assay.engine.Name;
import dev.assay.engine.NameTable;
import dev.assay.engine.ParseContext;
import dev.assay.engine.RecordFrame;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Steps through JSON's objects and arrays. */
abstract class JsonStructure extends JsonScanner {
  /** Where large containers end, so that nested unions with late tags do not each scan them. */
  private @Nullable Map<Integer, Integer> ends;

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
  protected final boolean openObject(Frame frame) {
    return open('{');
  }

  @Override
  protected final boolean openArray(Frame frame) {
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

  private boolean nextQuote(boolean first) {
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
  protected final boolean nextItem(Frame frame) {
    return nextMember(frame.position++ < 0, ']');
  }

  @Override
  protected final boolean nextKey(Frame frame) {
    if (!nextQuote(frame.position < 0)) {
      return false;
    }
    frame.position = 0;
    frame.key = string();
    return skipColon(pos);
  }

  /** The frame's position is the slot that is expected next, or -1 before the first key. */
  @Override
  protected final int nextField(RecordFrame frame) {
    byte[] json = bytes;
    int expected = frame.position;
    int from = pos + (expected >> 31);
    if (from < json.length - Joint.LONGEST) {
      Joint joint = frame.keys.joints[expected + 1];
      long first = fullWord(json, from);
      // In compact JSON with keys in order, one comparison covers the comma, key and colon. Without
      // it, an order takes 8% longer.
      if ((first & joint.firstMask) == joint.first
          && (fullWord(json, from + 8) & joint.secondMask) == joint.second
          && (joint.length <= 16 || (fullWord(json, from + 16) & joint.thirdMask) == joint.third)) {
        int value = from + joint.length;
        pos = json[value] > ' ' ? value : skipLines(json, value);
        frame.position = joint.slot + 1;
        return joint.slot;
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
    if (!nextQuote(expected < 0)) {
      return END;
    }
    NameTable names = frame.keys.names;
    int slot = match(names);
    if (slot < 0) {
      String key = string();
      frame.key = key;
      slot = key == null ? -1 : names.find(key);
    }
    frame.position = slot < 0 ? Math.max(expected, 0) : slot + 1;
    return !skipColon(pos) ? END : slot < 0 ? UNKNOWN : slot;
  }

  @Override
  protected final boolean enterLeadingText(NameTable key) {
    if (!open('{')) {
      return false;
    }
    pos = skipSpace(pos);
    return at(pos) == '"' && match(key) == 0 && skipColon(pos) && at(pos) == '"';
  }

  /** Consumes the string in hand if it is one of the names, written without escapes. */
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
    Name name = names.find(first, second, json, from);
    if (name == null) {
      return -1;
    }
    // Where the quote gives the length, reading on need not wait for the look-up.
    pos =
        from
            + (quotes == 0
                ? name.quoted.length
                : length + (Long.numberOfTrailingZeros(quotes) >>> 3));
    return name.slot;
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
      pos = known;
      return;
    }
    if (depthLeft <= 0) {
      context.tooDeep();
    }
    pos++;
    boolean first = true;
    while (!context.isStopped() && (b == '[' ? nextMember(first, ']') : skipKey(first))) {
      skip(depthLeft - 1);
      first = false;
    }
    if (seeksTag && pos - from > 4096 && !context.isStopped()) {
      ends = ends == null ? new HashMap<>() : ends;
      ends.put(from, pos);
    }
  }

  private boolean skipKey(boolean first) {
    if (!nextQuote(first)) {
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
