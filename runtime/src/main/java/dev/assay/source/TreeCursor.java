package dev.assay.source;

import dev.assay.convert.Values;
import dev.assay.engine.Containers;
import dev.assay.engine.Frame;
import dev.assay.engine.Kind;
import dev.assay.engine.NumberLiteral;
import dev.assay.engine.ParseContext;
import dev.assay.engine.RecordFrame;
import dev.assay.scalar.Decimals;
import dev.assay.spi.Node;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Walks maps, collections, arrays and records. */
final class TreeCursor extends SourceCursor {
  /** Whether the value is the key of a map, which JSON can only write as text. */
  private final boolean key;

  private @Nullable String location;

  TreeCursor(ParseContext context, @Nullable Object root, boolean key) {
    super(context);
    this.key = key;
    current = root;
  }

  /** Returns a cursor for the keys of maps, one after the other. */
  static SourceCursor overKeys(ParseContext context) {
    return new TreeCursor(context, null, true);
  }

  /** Returns a cursor that coerces one text. */
  static SourceCursor overText(ParseContext context, String text) {
    TreeCursor cursor = new TreeCursor(context, text, false);
    cursor.beginCoercion();
    return cursor;
  }

  /** Returns the value in hand, out of its wrappers. */
  private @Nullable Object value() {
    Object value = current;
    if (value instanceof String) {
      return value;
    }
    if (value instanceof Node node) {
      location = node.location();
    }
    return Trees.unwrap(value);
  }

  /** Counts work as bytes, since a small tree that shares its branches can stand for a huge one. */
  private void charge(int amount) {
    long total = (long) pos + amount;
    if (total > context.options.maxBytes()) {
      context.tooLarge();
    }
    pos = (int) Math.min(total, Integer.MAX_VALUE);
  }

  @Override
  public @Nullable Object take() {
    Object value = value();
    if (value instanceof String text) {
      charge(text.length());
      return text;
    }
    if (key) {
      // A tree's keys may be numbers, where JSON's are their text.
      String written = Values.written(value);
      return written != null ? written : value;
    }
    if (value instanceof Number || value instanceof Boolean || value instanceof NumberLiteral) {
      return value;
    }
    if (Trees.isObject(value) || Trees.isArray(value)) {
      skip();
      return Trees.isObject(value) ? Kind.OBJECT : Kind.ARRAY;
    }
    return value instanceof CharSequence ? value.toString() : value;
  }

  @Override
  public void skip() {
    skip(value(), context.depthLeft());
  }

  private void skip(@Nullable Object value, int depthLeft) {
    charge(1);
    if (value instanceof String || value instanceof byte[]) {
      return;
    }
    // Another record is left unopened: it is not ours to call accessors whose values nobody wants.
    boolean object = Trees.isObject(value) && !(value instanceof Record && !Trees.isMembers(value));
    Collection<?> children = object ? Trees.entries(value, null) : Containers.items(value);
    if (children != null && depthLeft <= 0) {
      context.tooDeep();
    }
    if (children != null) {
      for (Iterator<?> all = children.iterator(); !context.isStopped() && all.hasNext(); ) {
        Object child = all.next();
        skip(Trees.unwrap(object ? ((Map.Entry<?, ?>) child).getValue() : child), depthLeft - 1);
      }
    }
  }

  @Override
  public boolean isObject() {
    return Trees.isObject(value());
  }

  @Override
  public boolean isArray() {
    return Trees.isArray(value());
  }

  @Override
  protected boolean openObject(Frame frame) {
    return open(
        frame, Trees.entries(value(), frame instanceof RecordFrame record ? record.keys : null));
  }

  @Override
  protected boolean openArray(Frame frame) {
    return open(frame, Containers.items(value()));
  }

  private boolean open(Frame frame, @Nullable Collection<?> children) {
    if (children != null) {
      frame.state = children.iterator();
      frame.location = location;
    }
    return children != null;
  }

  @Override
  protected boolean nextItem(Frame frame) {
    Iterator<?> children = (Iterator<?>) Objects.requireNonNull(frame.state);
    // What is missing from an object, or wrong with a whole array, is where that began.
    location = frame.location;
    if (!children.hasNext()) {
      return false;
    }
    current = children.next();
    frame.position++;
    charge(1);
    return true;
  }

  @Override
  protected boolean nextKey(Frame frame) {
    if (!nextItem(frame)) {
      return false;
    }
    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) Objects.requireNonNull(current);
    frame.key = entry.getKey();
    current = entry.getValue();
    if (current instanceof Node node) {
      location = node.location();
    }
    return true;
  }

  @Override
  protected int nextField(RecordFrame frame) {
    if (!nextKey(frame)) {
      return END;
    }
    int slot = frame.keys.names.find(String.valueOf(frame.key));
    return slot < 0 ? UNKNOWN : slot;
  }

  @Override
  public boolean readNull() {
    return value() == null;
  }

  @Override
  protected @Nullable String peekText() {
    return value() instanceof CharSequence text ? text.toString() : null;
  }

  @Override
  public int readInt() {
    if (current instanceof Integer value && !key) {
      return value;
    }
    int plain = readsNumbersFromText() ? Decimals.smallInteger(peekText()) : -1;
    return plain >= 0 ? plain : super.readInt();
  }

  @Override
  protected <T> @Nullable T takeInstance(Class<T> type) {
    Object value = value();
    return type.isInstance(value) ? type.cast(value) : null;
  }

  @Override
  public boolean readsNumbersFromText() {
    return key || coerces();
  }

  @Override
  protected @Nullable String location() {
    return location;
  }
}
