package dev.assay.cursor;

import dev.assay.Result;
import dev.assay.engine.Frame;
import dev.assay.engine.KeyTable;
import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;
import dev.assay.engine.Structure;
import dev.assay.source.JsonSource;
import dev.assay.source.TreeSource;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Collector;
import dev.assay.spi.Cursor;
import dev.assay.spi.Entries;
import dev.assay.spi.Fields;
import dev.assay.spi.Items;
import dev.assay.spi.Keys;
import dev.assay.spi.Scalar;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Cursor}. Single values come straight from a {@link
 * SourceReader}; containers and unions are handled here, alike for every source. The rarer frames
 * open themselves, because the JVM would otherwise load their classes to verify this one.
 */
public final class ParseCursor extends Cursor {
  private static final Frame[] NO_FRAMES = {};

  final ParseContext context;
  SourceReader source;

  /** The keys of the next record, if it is flattened into the current object. */
  @Nullable KeyTable flattenedKeys;

  /** The tag's key, which the next record must ignore because it is a member of a union. */
  @Nullable KeyTable discriminator;

  /** Where that tag ends, if it was the first value in its object; or else 0. */
  int leadingTagEnd;

  /**
   * A record and a list frame for each level. Reusing them saves a sixth of the allocation in the
   * order benchmark.
   */
  private @Nullable Frame[] frames = NO_FRAMES;

  private @Nullable UntaggedUnions unions;
  private @Nullable ParseCursor keyCursor;

  /** Set in a cursor over {@code @JsonText}. */
  SubCursors.@Nullable JsonTextBudget jsonTextBudget;

  public ParseCursor(SourceReader source) {
    this.context = source.context;
    this.source = source;
  }

  /** Returns the reader behind a cursor. */
  static SourceReader sourceOf(Cursor cursor) {
    return ((ParseCursor) cursor).source;
  }

  @Override
  public Collector issues() {
    return context;
  }

  @Override
  public boolean readNull() {
    return source.readNull();
  }

  @Override
  public boolean readNullOrBlank() {
    return source.readNullOrBlank();
  }

  @Override
  public boolean readNullIf(String... spellings) {
    return source.readNullIf(spellings);
  }

  @Override
  public @Nullable String readString() {
    return source.readString();
  }

  @Override
  public boolean readBoolean() {
    return source.readBoolean();
  }

  @Override
  public int readInt() {
    return source.readInt();
  }

  @Override
  public long readLong() {
    return source.readLong();
  }

  @Override
  public double readDouble() {
    return source.readDouble();
  }

  @Override
  public @Nullable BigDecimal readDecimal() {
    return source.readDecimal();
  }

  @Override
  public <T> @Nullable T readInstance(Class<T> type) {
    return source.current == null ? null : source.tryReadInstance(type);
  }

  @Override
  public @Nullable List<String> readStrings(int maxSize) {
    // A fast path: reading item by item through a frame makes the order benchmark 10% slower.
    List<String> strings = source.tryReadStrings();
    if (strings == null) {
      return readStringItems(maxSize);
    }
    context.countValues(strings.size());
    return strings;
  }

  private @Nullable List<String> readStringItems(int maxSize) {
    Items<String> items = items(maxSize);
    if (items == null) {
      return null;
    }
    while (items.next()) {
      items.add(readString());
    }
    return items.toList();
  }

  @Override
  public @Nullable Fields fields(Keys keys) {
    return openRecord((KeyTable) keys);
  }

  @Nullable RecordFields openRecord(KeyTable keys) {
    RecordFields frame = recordFrame();
    if (flattenedKeys != null || discriminator != null) {
      return openAdapted(frame, flattenedKeys != null ? flattenedKeys : keys);
    }
    frame.begin(keys);
    return source.openRecord(frame) ? entered(frame) : openAsJson(keys);
  }

  /**
   * Opens a flattened record or a member of a union, whose keys gain a prefix or the union's tag.
   */
  private @Nullable RecordFields openAdapted(RecordFields frame, KeyTable keys) {
    KeyTable table = discriminator != null ? keys.withTag(discriminator) : keys;
    int tagEnd = leadingTagEnd;
    flattenedKeys = null;
    discriminator = null;
    leadingTagEnd = 0;
    if (tagEnd == 0 || !table.ignoresTag) {
      return openRecord(table);
    }
    frame.begin(table);
    frame.skipLeadingTag();
    source.pos = tagEnd;
    return entered(frame);
  }

  private @Nullable RecordFields openAsJson(KeyTable keys) {
    return switchToJson(Structure.OBJECT) ? openRecord(keys) : null;
  }

  @Override
  public @Nullable Fields positions(Keys keys) {
    return TupleFields.open(this, (KeyTable) keys);
  }

  @Override
  @SuppressWarnings("unchecked") // A reused frame is empty.
  public <T> @Nullable Items<T> items(int maxSize) {
    int cell = 2 * context.level() - 1;
    ListItems<?> frame =
        reusable(cell) instanceof ListItems<?> known ? known : keep(cell, new ListItems<>(source));
    frame.begin(maxSize);
    if (source.openArray(frame, false)) {
      return (Items<T>) entered(frame);
    }
    return switchToJson(Structure.ARRAY) ? items(maxSize) : null;
  }

  @Override
  public <T> @Nullable Items<T> distinctItems(int maxSize) {
    return SetItems.open(this, maxSize);
  }

  @Override
  public <K, V> @Nullable Entries<K, V> entries(boolean scalarValues, int maxSize) {
    return MapEntries.open(this, scalarValues, maxSize);
  }

  private RecordFields recordFrame() {
    int cell = 2 * context.level() - 2;
    return reusable(cell) instanceof RecordFields known
        ? known
        : keep(cell, new RecordFields(this));
  }

  private @Nullable Frame reusable(int cell) {
    return cell >= 0 && cell < frames.length ? frames[cell] : null;
  }

  /**
   * Stores a frame for reuse. The root is read only once, so its cell is negative and is skipped.
   */
  private <F extends Frame> F keep(int cell, F frame) {
    if (cell >= frames.length) {
      frames = Arrays.copyOf(frames, 2 * cell + 8);
    }
    if (cell >= 0) {
      frames[cell] = frame;
    }
    return frame;
  }

  <F extends Frame> @Nullable F entered(F frame) {
    if (!context.enter()) {
      return null;
    }
    if (context.warnings != null) {
      context.warnings.opened(frame);
    }
    return frame;
  }

  /**
   * Handles a value that did not open. If it stands for JSON of the wanted structure, reads from
   * that JSON until the container is closed; otherwise reports the mismatch and returns false.
   */
  boolean switchToJson(Structure wanted) {
    byte[] json = context.isStopped() ? null : source.takeAsJson(wanted);
    if (json == null) {
      source.mismatch(wanted == Structure.ARRAY ? "array" : "object");
      return false;
    }
    if (context.depthLeft() <= 0) {
      context.tooDeep();
      return false;
    }
    // Only an object is a newer form: 0.1.0 also read the text of an array as a list, though with
    // different items.
    context.newerForms += wanted == Structure.OBJECT ? 1 : 0;
    SourceReader outer = source;
    @Nullable Frame[] outerFrames = frames;
    UntaggedUnions outerUnions = unions;
    source = JsonSource.embedded(json, context);
    source.onClose(
        () -> {
          source = outer;
          frames = outerFrames;
          unions = outerUnions;
        });
    source.coercion = 1;
    frames = NO_FRAMES;
    unions = null;
    return true;
  }

  @Override
  public <T> @Nullable T readFirst(List<? extends BaseParser<? extends T>> members) {
    if (unions == null) {
      unions = new UntaggedUnions(this);
    }
    return unions.read(members);
  }

  @Override
  public int readTag(Keys key, Scalar<Integer> tags, int whenMissing) {
    return TaggedUnions.readTag(this, (KeyTable) key, tags, whenMissing);
  }

  @Override
  public <T> @Nullable T readContent(Keys envelope, BaseParser<? extends T> member, boolean empty) {
    return TaggedUnions.readContent(this, envelope, member, empty);
  }

  @Override
  public <T> @Nullable T readWrapped(
      Keys tags,
      Scalar<Integer> names,
      List<? extends BaseParser<? extends T>> members,
      boolean fallbackIsObject) {
    return new WrappedUnion<T>(this, (KeyTable) tags, members, fallbackIsObject).read(names);
  }

  @Override
  public <T> @Nullable Items<T> oneOrMany(int maxSize) {
    return SingleItem.isSingle(source) ? new SingleItem<>(context) : items(maxSize);
  }

  @Override
  public Cursor split(String separator) {
    return SubCursors.split(this, separator);
  }

  @Override
  public void enterResult() {
    if (readInstance(Object.class) instanceof Result.Ok<?> ok) {
      source.current = ok.value();
    }
  }

  @Override
  public @Nullable Cursor jsonText() {
    return SubCursors.jsonText(this);
  }

  @Override
  public void beginCoercion() {
    source.coercion++;
  }

  @Override
  public void endCoercion() {
    source.coercion--;
  }

  /** Returns a cursor over the key of a map. It is valid until the next call. */
  Cursor overKey(@Nullable Object key) {
    if (keyCursor == null) {
      keyCursor = new ParseCursor(TreeSource.keyReader(context));
    }
    SourceReader reader = keyCursor.source;
    reader.current = key;
    reader.pos = 0;
    reader.coercion = source.coercion;
    return keyCursor;
  }
}
