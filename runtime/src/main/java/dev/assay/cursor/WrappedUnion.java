package dev.assay.cursor;

import dev.assay.Issue;
import dev.assay.engine.KeyTable;
import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;
import dev.assay.engine.Structure;
import dev.assay.scalar.Blanks;
import dev.assay.source.TreeSource;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads one value of a union that is written as {@code {"tag": content}}, or as a bare tag.
 *
 * @param <T> the type of the union
 */
final class WrappedUnion<T> {
  private final ParseCursor cursor;
  private final SourceReader in;
  private final ParseContext context;
  private final KeyTable tags;
  private final List<? extends BaseParser<? extends T>> members;
  private final boolean fallbackIsObject;
  private final int startPos;
  private final @Nullable Object startValue;

  WrappedUnion(
      ParseCursor cursor,
      KeyTable tags,
      List<? extends BaseParser<? extends T>> members,
      boolean fallbackIsObject) {
    this.cursor = cursor;
    this.tags = tags;
    this.members = members;
    this.fallbackIsObject = fallbackIsObject;
    in = cursor.source;
    context = cursor.context;
    startPos = in.pos;
    startValue = in.current;
  }

  @Nullable T read(Scalar<Integer> names) {
    if (in.isAbsent()) {
      context.require(null);
      return null;
    }
    String text = in.isObject() || in.standsForJson(Structure.OBJECT) ? null : in.peekText();
    return text != null ? readBareTag(text, names) : readObject();
  }

  private @Nullable T readBareTag(String text, Scalar<Integer> names) {
    int mark = context.count();
    Integer index = names.read(cursor);
    if (index == null) {
      if (tags.restIndex < 0 || Blanks.isBlank(text) || context.hasFatalIssue()) {
        return null;
      }
      context.retract(mark);
      context.warn(Issue.FALLBACK, "fallback", text);
    }
    if (index == null || index == tags.restIndex) {
      return readBareFallback(text);
    }
    if (!tags.component(index).isRequired()) {
      return readFrom(index, Map.of());
    }
    if (context.enter()) {
      context.require(null);
      context.at(tags.component(index).name);
      context.leave();
    }
    return null;
  }

  private @Nullable T readBareFallback(String tag) {
    if (!fallbackIsObject) {
      // The fallback would parse untyped text as JSON, so the tag is handed over as a string.
      return in.isUntypedText() ? readFrom(tags.restIndex, tag) : readFallback();
    }
    int warnings = context.warnings == null ? 0 : context.warnings.count();
    T value = readFrom(tags.restIndex, Map.of(tag, Map.of()));
    if (context.warnings != null) {
      // The object was made up here, so warnings about its keys do not apply to the input.
      context.warnings.since(warnings).clear();
    }
    return value;
  }

  private @Nullable T readObject() {
    RecordFields fields = cursor.openRecord(tags);
    if (fields == null) {
      return null;
    }
    int mark = context.count();
    T value = null;
    String unknownTag = null;
    int keys = 0;
    for (int key; !context.isStopped() && (key = fields.nextGivenKey()) != SourceReader.END; ) {
      cursor.source.markUsed();
      if (++keys == 1 && key >= 0) {
        value = readContent(tags.targets[key]);
      } else {
        unknownTag = keys == 1 ? String.valueOf(fields.key) : null;
        cursor.source.skip();
      }
      if (keys == 1 && key < 0 && tags.restIndex < 0) {
        context.report(Issue.NOT_ALLOWED, "one_of", unknownTag, "allowed", tagNames());
      }
      if (key >= 0) {
        context.at(tags.pathOf(key));
      } else {
        context.atKey(fields.key);
      }
    }
    cursor.source.close(1);
    if (keys != 1 && !context.isStopped()) {
      context.report(
          keys == 0 ? Issue.REQUIRED : Issue.NOT_ALLOWED,
          "exactly_one",
          null,
          "fields",
          tagNames());
    }
    if (unknownTag == null || context.count() != mark) {
      return value;
    }
    context.warn(Issue.FALLBACK, "fallback", unknownTag);
    return readFallback();
  }

  /**
   * Accepts null as the content of a member without components, since some libraries write it so.
   */
  private @Nullable T readContent(int index) {
    return !tags.component(index).isRequired() && cursor.readNull()
        ? readFrom(index, Map.of())
        : members.get(index).read(cursor);
  }

  private @Nullable T readFrom(int index, Object content) {
    return members.get(index).read(new ParseCursor(TreeSource.coercing(content, context)));
  }

  private @Nullable T readFallback() {
    in.pos = startPos;
    in.current = startValue;
    return members.get(tags.restIndex).read(cursor);
  }

  private List<String> tagNames() {
    List<String> names = new ArrayList<>();
    for (int index = 0; index < tags.size(); index++) {
      if (index != tags.restIndex) {
        names.add(tags.component(index).name);
      }
    }
    return List.copyOf(names);
  }
}
