package dev.assay.source;

import dev.assay.convert.Conversions;
import dev.assay.engine.Containers;
import dev.assay.engine.Frame;
import dev.assay.engine.NumberLiteral;
import dev.assay.engine.ParseContext;
import dev.assay.engine.RecordFrame;
import dev.assay.engine.Structure;
import dev.assay.scalar.Decimals;
import dev.assay.spi.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads maps, collections, arrays and records. */
final class TreeReader extends ConvertingReader {
  /** Whether the value is the key of a map, which JSON can only write as text. */
  private final boolean readsKeys;

  private @Nullable String location;

  TreeReader(ParseContext context, @Nullable Object root, boolean readsKeys) {
    super(context);
    this.readsKeys = readsKeys;
    current = root;
  }

  /** Returns the current value, out of its wrappers. */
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
    if (readsKeys) {
      // A tree's keys may be numbers, where JSON's are their text.
      String written = value instanceof OctalText ? value.toString() : Conversions.written(value);
      return written != null ? written : value;
    }
    if (value instanceof Number || value instanceof Boolean || value instanceof NumberLiteral) {
      return value;
    }
    if (Trees.isObject(value) || Trees.isArray(value)) {
      skip();
      return Trees.isObject(value) ? Structure.OBJECT : Structure.ARRAY;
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
    // A user's record is not opened, since that would call accessors whose values nobody wants.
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
  protected boolean isEmptyArray() {
    Collection<?> items = isArray() ? Containers.items(value()) : null;
    return items != null && items.isEmpty();
  }

  @Override
  public Object valueKey() {
    return new Identity(current);
  }

  @Override
  public boolean openRecord(RecordFrame frame) {
    return open(frame, Trees.entries(value(), frame.keys));
  }

  @Override
  public boolean openMap(Frame frame, boolean scalarValues) {
    return open(frame, Trees.entries(value(), null));
  }

  @Override
  public boolean openArray(Frame frame, boolean tuple) {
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
  public boolean nextItem(Frame frame) {
    Iterator<?> children = (Iterator<?>) Objects.requireNonNull(frame.state);
    // An issue of the whole container, such as a missing key, is located at its start.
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
  public boolean nextKey(Frame frame) {
    if (!nextItem(frame)) {
      return false;
    }
    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) Objects.requireNonNull(current);
    frame.key =
        entry instanceof OctalText.Member octal ? new OctalText(octal.getKey()) : entry.getKey();
    current = entry.getValue();
    if (current instanceof Node node) {
      location = node.location();
    }
    return true;
  }

  @Override
  public int nextField(RecordFrame frame) {
    if (!nextKey(frame)) {
      return END;
    }
    int keyIndex = frame.keys.names.find(String.valueOf(frame.key));
    return keyIndex < 0 ? UNKNOWN : keyIndex;
  }

  @Override
  public boolean readNull() {
    return value() == null;
  }

  @Override
  public @Nullable String peekText() {
    return value() instanceof CharSequence text ? text.toString() : null;
  }

  @Override
  public boolean mayBeOctal() {
    return value() instanceof OctalText;
  }

  @Override
  public int readInt() {
    if (current instanceof Integer value && !readsKeys) {
      return value;
    }
    int plain = readsNumbersFromText() && !mayBeOctal() ? Decimals.smallInteger(peekText()) : -1;
    return plain >= 0 ? plain : super.readInt();
  }

  @Override
  public <T> @Nullable T tryReadInstance(Class<T> type) {
    Object value = value();
    return type.isInstance(value) ? type.cast(value) : null;
  }

  @Override
  public <M> List<? extends M> narrow(List<? extends M> members) {
    if (!(current instanceof Node node && node.value() instanceof TreeSource.Narrowed narrowed)) {
      return members;
    }
    current = narrowed.value();
    List<M> allowed = new ArrayList<>();
    for (int index : narrowed.members()) {
      allowed.add(members.get(index));
    }
    return allowed;
  }

  @Override
  public boolean isUntypedText() {
    return Trees.isText(current);
  }

  @Override
  public boolean coerces() {
    return coercion > 0 || Trees.isText(current);
  }

  @Override
  public byte @Nullable [] takeAsJson(Structure wanted) {
    String text = Trees.isText(current) ? peekText() : null;
    return text != null
        ? JsonSource.wellFormed(text, wanted, context.options)
        : super.takeAsJson(wanted);
  }

  @Override
  public boolean readsNumbersFromText() {
    return readsKeys || coerces();
  }

  @Override
  protected @Nullable String location() {
    return location;
  }

  /** Compares an object by identity, since {@code equals} would walk all of its tree. */
  private record Identity(@Nullable Object value) {
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity that && value == that.value;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(value);
    }
  }
}
