package dev.assay.source;

import dev.assay.engine.EncodedName;
import dev.assay.engine.ExpectedKey;
import dev.assay.engine.KeyTable;
import dev.assay.engine.NameTable;
import dev.assay.engine.ParseContext;
import dev.assay.engine.RecordFrame;
import java.util.concurrent.ThreadLocalRandom;

/** Matches the keys of JSON objects against a record's table, without making strings of them. */
abstract class JsonKeys extends JsonStructure {
  /**
   * One document in this many replaces the expected keys that it proves wrong. If all did, clients
   * with different key orders would keep threads writing to shared memory.
   */
  private static final int RELEARN_ONE_IN = 64;

  /** A random number below {@link #RELEARN_ONE_IN}, or -1 until one is needed. */
  private int random = -1;

  JsonKeys(ParseContext context, byte[] document, int start) {
    super(context, document, start);
  }

  /** The frame's position is one more than the index of the last key, or -1 before the first. */
  @Override
  public final int nextField(RecordFrame frame) {
    ExpectedKey expected = frame.keys.expectedKeys[frame.position + 1];
    if (skipIfNext(expected)) {
      frame.position = expected.index + 1;
      return expected.index;
    }
    if (at(pos) == '}') {
      pos++;
      return END;
    }
    return findField(frame);
  }

  /** Moves to the value if the bytes before it are as expected. */
  private boolean skipIfNext(ExpectedKey key) {
    byte[] json = bytes;
    int from = pos;
    if (from > json.length - 2 * Long.BYTES
        || (Words.get(json, from) & key.firstMask) != key.first
        || (Words.get(json, from + 8) & key.secondMask) != key.second
        || (key.length > 16
            && ((Words.padded(json, from + 16) & key.thirdMask) != key.third
                || (key.length > 24
                    && (Words.padded(json, from + 24) & key.fourthMask) != key.fourth)))) {
      return false;
    }
    int value = from + key.length;
    pos = at(json, value) > ' ' ? value : skipLines(json, value);
    return true;
  }

  private int findField(RecordFrame frame) {
    KeyTable keys = frame.keys;
    while (true) {
      int from = pos;
      int previous = frame.position;
      if (!nextKeyQuote(previous < 0)) {
        return END;
      }
      frame.position = Math.max(previous, 0);
      int keyIndex = match(keys.names);
      if (keyIndex < 0) {
        if (frame.dropsUnknownKeys() && skipPlainMember()) {
          continue;
        }
        String key = string();
        frame.key = key;
        keyIndex = key == null ? -1 : keys.names.find(key);
      }
      if (!skipColon(pos)) {
        return END;
      }
      if (keyIndex < 0) {
        return UNKNOWN;
      }
      frame.position = keyIndex + 1;
      remember(keys.expectedKeys, previous + 1, from, keyIndex);
      return keyIndex;
    }
  }

  /**
   * Skips a key and its value without making a string of the key. Declines if an escape could spell
   * a known key, or if the value is a container, whose issue for too much depth would need the key.
   */
  private boolean skipPlainMember() {
    int quote = Words.plainEnd(bytes, pos + 1);
    if (at(quote) != '"' || at(quote + 1) != ':') {
      return false;
    }
    int value = skipSpace(quote + 2);
    if (at(value) == '{' || at(value) == '[') {
      return false;
    }
    pos = value;
    skip();
    return true;
  }

  /** Remembers the bytes up to the current value, to expect them in later documents. */
  private void remember(ExpectedKey[] expectedKeys, int slot, int from, int keyIndex) {
    if (pos - from <= ExpectedKey.LONGEST && (expectedKeys[slot].length == 0 || relearns())) {
      expectedKeys[slot] = new ExpectedKey(bytes, from, pos, keyIndex);
    }
  }

  private boolean relearns() {
    if (random < 0) {
      random = ThreadLocalRandom.current().nextInt(RELEARN_ONE_IN);
    }
    return random == 0;
  }

  @Override
  public final int enterTag(KeyTable key) {
    if (context.depthLeft() <= 0 || !open('{')) {
      return -1;
    }
    int passed = skipIfNext(key.expectedKeys[0]) ? 0 : skipToKey(key);
    return at(pos) == '"' ? passed : -1;
  }

  /** Without opening a frame for the search, a list of unions with the tag last is 16% faster. */
  private int skipToKey(KeyTable key) {
    int from = pos;
    for (int passed = 0; nextKeyQuote(passed == 0); passed++) {
      if (match(key.names) == 0) {
        if (skipColon(pos) && passed == 0) {
          remember(key.expectedKeys, 0, from, 0);
        }
        return passed;
      }
      if (!skipPlainMember()) {
        break;
      }
    }
    return -1;
  }

  /** Consumes the current string if it is one of the names, written without escapes. */
  final int match(NameTable names) {
    byte[] json = bytes;
    int from = pos + 1;
    long first = Words.padded(json, from);
    long quotes = Words.quotes(first);
    long second = 0;
    int length = 1;
    if (quotes != 0) {
      first = upToFirst(quotes, first);
    } else {
      second = Words.padded(json, from + Long.BYTES);
      quotes = Words.quotes(second);
      second = upToFirst(quotes, second);
      length += Long.BYTES;
    }
    EncodedName name = names.find(first, second, json, from);
    if (name == null) {
      return -1;
    }
    // Where the quote gives the length, reading on need not wait for the look-up.
    pos = from + (quotes == 0 ? name.quoted.length : length + Words.leadingZeroBytes(quotes));
    return name.index;
  }

  private static long upToFirst(long marks, long word) {
    return word & (marks ^ (marks - 1));
  }
}
