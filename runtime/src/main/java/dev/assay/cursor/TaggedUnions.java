package dev.assay.cursor;

import dev.assay.engine.KeyTable;
import dev.assay.engine.ParseContext;
import dev.assay.engine.PendingIssue;
import dev.assay.engine.SourceReader;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Fields;
import dev.assay.spi.Keys;
import dev.assay.spi.Scalar;
import org.jspecify.annotations.Nullable;

/** Finds the tag of a union, and leaves the cursor at the start of the object for the member. */
final class TaggedUnions {
  private TaggedUnions() {}

  static int readTag(ParseCursor cursor, KeyTable key, Scalar<Integer> tags, int whenMissing) {
    SourceReader in = cursor.source;
    int start = in.pos;
    // The fast path opens no frame, which a warning would need for its path.
    int passed =
        cursor.discriminator == null && in.context.warnings == null ? in.enterTag(key) : -1;
    if (passed >= 0) {
      int mark = in.context.count();
      Integer member = tags.read(cursor);
      if (member != null) {
        // The member continues after a tag that came first. Opening the object a second time would
        // make a list of unions 47% slower.
        cursor.leadingTagEnd = passed == 0 ? in.pos : 0;
        cursor.discriminator = key;
        in.pos = start;
        return member;
      }
      in.context.retract(mark);
    }
    in.pos = start;
    return searchForTag(cursor, key, tags, whenMissing);
  }

  /**
   * Looks for the tag among all keys. Other values are only skipped, each at most once for every
   * level of nesting around it.
   */
  private static int searchForTag(
      ParseCursor cursor, KeyTable key, Scalar<Integer> tags, int whenMissing) {
    SourceReader in = cursor.source;
    ParseContext context = in.context;
    int start = in.pos;
    Object value = in.current;
    RecordFields fields = cursor.openRecord(key);
    if (fields == null) {
      return -1;
    }
    cursor.source.rereads = true;
    boolean found = fields.seekTag();
    int mark = context.count();
    Integer member =
        found || whenMissing < 0
            ? tags.read(found ? cursor : cursor.overKey(null))
            : Integer.valueOf(whenMissing);
    if (!found) {
      for (PendingIssue issue : context.since(mark)) {
        issue.markMissing(false);
      }
    }
    context.at(key.component(0).name);
    cursor.source.close(0);
    in.pos = start;
    in.current = value;
    if (member == null || context.isStopped()) {
      in.markUsed();
      in.skip();
      return -1;
    }
    cursor.discriminator = key;
    return member;
  }

  @SuppressWarnings("NullAway") // filled only hands back its argument, null or not.
  static <T> @Nullable T readContent(
      ParseCursor in, Keys envelope, BaseParser<? extends T> member, boolean empty) {
    Fields fields = in.fields(envelope);
    if (fields == null) {
      return null;
    }
    T value = null;
    boolean given = false;
    while (fields.next()) {
      given = !(empty && in.readNull());
      value = given ? member.read(in) : null;
    }
    if (empty && (!given || fields.isAbsent(0))) {
      value = fields.filled(0, member.read(fields.fallback("{}", true)));
    }
    return fields.end() ? value : null;
  }
}
