package dev.assay.text;

import dev.assay.Issue;
import dev.assay.convert.Values;
import dev.assay.engine.Kind;
import dev.assay.engine.NameTable;
import dev.assay.engine.ParseContext;
import dev.assay.report.Escapes;
import dev.assay.scalar.Decimals;
import dev.assay.source.SourceCursor;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the single values of a text source. The value in hand is a {@link Group}; or, to save
 * making one, text that is not blank or the map that is the whole input.
 */
abstract class TextValues extends SourceCursor {
  final TextSource source;
  final KeyStyle style;

  /** Grows whenever text reaches a component, which makes the records around it present. */
  int uses;

  /** Whether the record that the value in hand belongs to rejects unknown keys. */
  boolean rejectsUnknown;

  private @Nullable Group root;
  private @Nullable Splitter splitter;

  TextValues(ParseContext context, TextSource source) {
    super(context);
    this.source = source;
    style = source.style;
  }

  final Splitter splitter() {
    if (splitter == null) {
      splitter = new Splitter(style, context);
    }
    return splitter;
  }

  final Group group() {
    if (current instanceof Group group) {
      return group;
    }
    if (!(current instanceof Map)) {
      return Group.of(new Pair("", (String) current, Pair.DONE, false, false), 0);
    }
    if (root == null) {
      root = source.load(context);
    }
    return root;
  }

  @Override
  public final @Nullable Object take() {
    if (current instanceof String text) {
      return use(text);
    }
    Group group = group();
    Pair first = group.first;
    if (first == null || first.text == null) {
      return container(group);
    }
    // Beside java.version, java.version.date is only a key that the record does not know.
    if (group.hasTextBelow
        && (style == KeyStyle.FORM || (style == KeyStyle.DOTTED && rejectsUnknown))) {
      use(first.text);
      return Kind.CONFLICT;
    }
    reportIfRepeated(group);
    return use(first.text);
  }

  final void reportIfRepeated(Group group) {
    if (group.repeated) {
      context.report(Issue.DUPLICATE, "duplicate.key", null);
    }
  }

  private String use(String text) {
    uses++;
    pos += text.length();
    return text;
  }

  /** A variable whose name only begins with that of a single value is somebody else's. */
  private @Nullable Kind container(Group group) {
    if (!group.hasTextBelow || style == KeyStyle.ENV) {
      return null;
    }
    uses++;
    pos += group.pairs.size();
    return splitter().isIndexed(group) ? Kind.ARRAY : Kind.OBJECT;
  }

  @Override
  protected final void mismatch(String expected) {
    Group group = group();
    if (group.first != null && group.hasTextBelow) {
      uses++;
      Values.mismatch(this, Kind.CONFLICT, expected);
    } else {
      Values.mismatch(this, group.last != null ? use(group.last) : container(group), expected);
    }
  }

  @Override
  protected final void claim() {
    for (Pair pair : group().pairs) {
      uses += pair.text != null && !pair.shared ? 1 : 0;
    }
  }

  /** The depth of every key was checked as it was loaded. */
  @Override
  public final void skip() {
    pos++;
  }

  /** Returns whether the value in hand stands for a required key that was not given. */
  @Override
  public final boolean isAbsent() {
    return Group.ABSENT.equals(current);
  }

  @Override
  public final boolean readNull() {
    return !(current instanceof String) && !isAbsent() && group().isNull();
  }

  @Override
  protected final @Nullable String peekText() {
    if (current instanceof String text) {
      return text;
    }
    Group group = group();
    return group.repeated || (group.hasTextBelow && style == KeyStyle.FORM) ? null : group.last;
  }

  @Override
  public final @Nullable String textWithNextItem() {
    return current instanceof Group group && group.first != null ? group.first.withNext : null;
  }

  /** A browser leaves out an unticked box, and sends a hidden field before a ticked one. */
  @Override
  public final boolean readBoolean() {
    if (style == KeyStyle.FORM && !group().hasTextBelow) {
      String last = group().last;
      if (last != null) {
        return Boolean.TRUE.equals(Values.bool(this, use(last)));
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
    int slot = current instanceof String text ? names.find(text) : -1;
    uses += slot < 0 ? 0 : 1;
    return slot;
  }

  @Override
  public final int readInt() {
    int plain = current instanceof String text ? Decimals.smallInteger(text) : -1;
    if (plain < 0) {
      return super.readInt();
    }
    uses++;
    return plain;
  }

  @Override
  public final boolean isObject() {
    Group group = group();
    return group.first == null && group.hasKeys && !isArray();
  }

  @Override
  public final boolean isArray() {
    Group group = group();
    return group.hasTextBelow
        ? (group.first == null || style == KeyStyle.FORM) && splitter().isIndexed(group)
        : group.repeated && style == KeyStyle.FORM;
  }

  @Override
  public final boolean isTextual() {
    return true;
  }

  @Override
  protected final @Nullable String location() {
    Pair pair = current instanceof Group group ? group.first : null;
    if (pair == null || !(style == KeyStyle.ENV || pair.respelt)) {
      return null;
    }
    int start = source.prefix.length();
    return Escapes.printable(source.prefix + Escapes.shortened(pair.key.substring(start)));
  }

  @Override
  protected final @Nullable String locate(Object[] path) {
    return style == KeyStyle.ENV && path.length > 0
        ? KeySyntax.variable(source.prefix, path)
        : null;
  }
}
