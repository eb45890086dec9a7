package dev.assay.source;

import dev.assay.engine.Frame;
import dev.assay.engine.IssueLog;
import dev.assay.engine.Joint;
import dev.assay.engine.NameTable;
import dev.assay.engine.RecordFrame;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Steps through JSON's objects and arrays. */
abstract class JsonStructure extends JsonScanner {
  /** Where large containers end, so that nested unions with late tags do not each scan them. */
  private @Nullable Map<Integer, Integer> ends;

  JsonStructure(IssueLog log, byte[] bytes, int start, int end) {
    super(log, bytes, start, end);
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
    int i = skipSpace(pos);
    int b = at(i);
    if (b == closer) {
      pos = i + 1;
      return false;
    }
    if (first) {
      pos = i;
    } else if (b == ',') {
      pos = skipSpace(i + 1);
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
    int i = skipSpace(from);
    if (at(i) != ':') {
      fail(i, "colon");
      return false;
    }
    pos = skipSpace(i + 1);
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
    int expected = frame.position;
    int from = pos + (expected >> 31);
    if (from < end - Joint.LONGEST) {
      Joint joint = frame.keys.names.joints[expected + 1];
      long first = fullWord(from);
      // In compact JSON with keys in order, one comparison covers the comma, key and colon. Without
      // it, an order takes 8% longer.
      if ((first & joint.firstMask) == joint.first
          && (fullWord(from + 8) & joint.secondMask) == joint.second
          && (joint.length <= 16 || (fullWord(from + 16) & joint.thirdMask) == joint.third)) {
        pos = skipSpace(from + joint.length);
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

  /** Consumes the string in hand if it is one of the names, written without escapes. */
  final int match(NameTable names) {
    int from = pos + 1;
    long first = word(from);
    long quotes = quotes(first);
    long second = 0;
    if (quotes == 0) {
      second = word(from + Long.BYTES);
      second = upToFirst(quotes(second), second);
    }
    int slot = names.find(upToFirst(quotes, first), second, bytes, from);
    if (slot < 0 || names.quotedLength(slot) > end - from) {
      return -1;
    }
    pos = from + names.quotedLength(slot);
    return slot;
  }

  private static long upToFirst(long marks, long word) {
    return word & (marks ^ (marks - 1));
  }

  @Override
  public final void skip() {
    skip(log.depthLeft());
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
      log.tooDeep();
    }
    pos++;
    boolean first = true;
    while (!log.isStopped() && (b == '[' ? nextMember(first, ']') : skipKey(first))) {
      skip(depthLeft - 1);
      first = false;
    }
    if (seeksTag && pos - from > 4096 && !log.isStopped()) {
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
