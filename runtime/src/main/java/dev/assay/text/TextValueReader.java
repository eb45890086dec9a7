package dev.assay.text;

import dev.assay.Issue;
import dev.assay.convert.Conversions;
import dev.assay.engine.NameTable;
import dev.assay.engine.ParseContext;
import dev.assay.engine.Structure;
import dev.assay.report.Escapes;
import dev.assay.scalar.Decimals;
import dev.assay.source.ConvertingReader;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Reads the single values of a text source. The current value is a {@link KeyNode}, text that is
 * not blank, or the map that is the whole input.
 */
abstract class TextValueReader extends ConvertingReader {
  final TextSource source;
  final KeyStyle style;

  /** Whether the record that the current value belongs to rejects unknown keys. */
  boolean rejectsUnknown;

  /**
   * How many more times a variable may be given to a second component whose name also matches. In a
   * recursive record, such sharing would grow exponentially.
   */
  int sharesLeft = 1 << 18;

  private @Nullable KeyNode root;
  private @Nullable KeyScanner scanner;
  private long seed;

  TextValueReader(ParseContext context, TextSource source) {
    super(context);
    this.source = source;
    style = source.style;
  }

  /** Until {@link #root} is needed it has no entries, which is enough to split text at commas. */
  final KeyScanner scanner() {
    if (scanner == null) {
      scanner = new KeyScanner(new EntryBuffer(0, 0), style, context);
    }
    return scanner;
  }

  final KeyNode root() {
    if (root == null) {
      scanner = new KeyScanner(source.load(context), style, context);
      root = source.root(scanner, context);
    }
    return root;
  }

  final KeyNode node() {
    if (current instanceof KeyNode node) {
      return node;
    }
    return current instanceof String text ? KeyNode.ofText(text, 0, false) : root();
  }

  @Override
  public final @Nullable Object take() {
    if (current instanceof String text) {
      return use(text);
    }
    KeyNode node = node();
    String text = node.text;
    if (text == null) {
      return container(node);
    }
    // Beside java.version, java.version.date is only a key that the record does not know.
    if (node.hasTextBelow
        && (style == KeyStyle.FORM || (style == KeyStyle.DOTTED && rejectsUnknown))) {
      use(text);
      return Structure.CONFLICT;
    }
    reportIfRepeated(node);
    return use(text);
  }

  @Override
  public final @Nullable String takeRepeated(String separator) {
    KeyNode node = node();
    if (style != KeyStyle.FORM || !node.repeated || node.hasTextBelow) {
      return null;
    }
    EntryBuffer entries = scanner().entries;
    node.rewind(entries);
    // It is measured first, since a builder that grows may take twice the room.
    int length = 0;
    for (int i = node.from; i < node.to; i++) {
      String text = entries.text(node.places[i]);
      length += text == null ? 0 : separator.length() + text.length();
    }
    StringBuilder joined = new StringBuilder(length);
    for (int i = node.from; i < node.to; i++) {
      String text = entries.text(node.places[i]);
      if (text != null) {
        joined.append(joined.isEmpty() ? "" : separator).append(use(text));
      }
    }
    return joined.toString();
  }

  final void reportIfRepeated(KeyNode node) {
    if (node.repeated) {
      context.report(Issue.DUPLICATE, "duplicate.key", null);
    }
  }

  private String use(String text) {
    valuesUsed++;
    pos += text.length();
    return text;
  }

  /** A variable whose name only begins with that of a single value belongs to another program. */
  private @Nullable Structure container(KeyNode node) {
    if (!node.hasTextBelow || style == KeyStyle.ENV) {
      return null;
    }
    valuesUsed++;
    pos += node.size;
    return new ItemGroups(this, node, false).isIndexed() ? Structure.ARRAY : Structure.OBJECT;
  }

  @Override
  public final void mismatch(String expected) {
    KeyNode node = node();
    if (node.text != null && node.hasTextBelow) {
      valuesUsed++;
      Conversions.mismatch(this, Structure.CONFLICT, expected);
    } else {
      Conversions.mismatch(
          this, node.lastText != null ? use(node.lastText) : container(node), expected);
    }
  }

  @Override
  public final void markUsed() {
    valuesUsed += node().ownTexts;
  }

  /** The depth of every key was checked as it was loaded. */
  @Override
  public final void skip() {
    pos++;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public final boolean isAbsent() {
    return current == KeyNode.ABSENT || current == KeyNode.OMITTED;
  }

  @Override
  public final boolean moveToOmitted() {
    current = style == KeyStyle.FORM ? KeyNode.OMITTED : current;
    return style == KeyStyle.FORM;
  }

  @SuppressWarnings("ReferenceEquality")
  final boolean isRequiredAndAbsent() {
    return current == KeyNode.ABSENT;
  }

  @Override
  public final boolean readNull() {
    return !(current instanceof String) && !isRequiredAndAbsent() && node().isNull();
  }

  @Override
  public final @Nullable String peekText() {
    if (current instanceof String text) {
      return text;
    }
    KeyNode node = node();
    return node.repeated || (node.hasTextBelow && style == KeyStyle.FORM) ? null : node.lastText;
  }

  @Override
  public final @Nullable String textWithNextItem() {
    return current instanceof KeyNode node ? node.withNext : null;
  }

  /** A browser leaves out an unticked box, and sends a hidden field before a ticked one. */
  @Override
  public final boolean readBoolean() {
    if (style == KeyStyle.FORM && !node().hasTextBelow) {
      String last = node().lastText;
      if (last != null) {
        return Boolean.TRUE.equals(Conversions.bool(this, use(last)));
      }
      if (isAbsent()) {
        return false;
      }
    }
    return super.readBoolean();
  }

  @Override
  public final @Nullable String readString() {
    return current instanceof String text ? use(text) : super.readString();
  }

  @Override
  public final int tryMatch(NameTable names) {
    int index = current instanceof String text ? names.find(text) : -1;
    valuesUsed += index < 0 ? 0 : 1;
    return index;
  }

  @Override
  public final int readInt() {
    int plain = current instanceof String text ? Decimals.smallInteger(text) : -1;
    if (plain < 0) {
      return super.readInt();
    }
    valuesUsed++;
    return plain;
  }

  @Override
  public final boolean isObject() {
    KeyNode node = node();
    return node.text == null && node.hasKeys && !isArray();
  }

  @Override
  public final boolean isArray() {
    KeyNode node = node();
    return node.hasTextBelow
        ? (node.text == null || style == KeyStyle.FORM)
            && new ItemGroups(this, node, false).isIndexed()
        : node.repeated && style == KeyStyle.FORM;
  }

  @Override
  public final Object valueKey() {
    seed = seed != 0 ? seed : ThreadLocalRandom.current().nextLong();
    return node().identity(scanner().entries, seed);
  }

  @Override
  public final boolean mayBeUrlDecoded() {
    return style == KeyStyle.FORM || source.isBare();
  }

  @Override
  public final boolean isTextual() {
    return true;
  }

  @Override
  protected final @Nullable String location() {
    if (!(current instanceof KeyNode node)
        || node.first == 0
        || !(style == KeyStyle.ENV || (node.first & EntryBuffer.INEXACT) != 0)) {
      return null;
    }
    String key = scanner().entries.key(node.first);
    return Escapes.printable(source.prefix + Escapes.shortened(key));
  }

  @Override
  protected final @Nullable String locate(Object[] path) {
    return style == KeyStyle.ENV && path.length > 0 ? source.variable(path) : null;
  }
}
