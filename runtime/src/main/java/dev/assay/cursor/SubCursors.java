package dev.assay.cursor;

import dev.assay.Issue;
import dev.assay.convert.Conversions;
import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;
import dev.assay.engine.Structure;
import dev.assay.source.JsonSource;
import dev.assay.source.TreeSource;
import dev.assay.spi.Introspection;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Cursors over values that are not part of the input's own structure: defaults, split text and JSON
 * inside a string. They share the context of the parse.
 */
final class SubCursors {
  private SubCursors() {}

  /**
   * Bounds the JSON inside one {@code @JsonText} of the input. Each level copies all that it holds,
   * and unions may read it many times over.
   *
   * @param enclosing the bytes in the texts around the current one, which are all in memory
   * @param left the bytes that may still be read, shared by all levels
   */
  record JsonTextBudget(long enclosing, AtomicLong left) {}

  /** Returns a cursor over the text of a {@code @Default}. */
  static ParseCursor overDefault(String text, boolean json, ParseContext context) {
    return new ParseCursor(
        json
            ? JsonSource.embedded(text.getBytes(StandardCharsets.UTF_8), context)
            : TreeSource.coercing(text, context));
  }

  static ParseCursor split(ParseCursor cursor, String separator) {
    SourceReader in = cursor.source;
    String repeated = in.takeRepeated(separator);
    if (repeated == null
        && (in.isArray() || in.isObject() || in.isAbsent() || in.standsForJson(Structure.ARRAY))) {
      return cursor;
    }
    Object value = repeated != null ? repeated : in.take();
    String text =
        value instanceof String given ? given : in.coerces() ? Conversions.written(value) : null;
    // A value that is not text is passed on unchanged, and is then reported as not being an array.
    SourceReader pieces =
        TreeSource.coercing(text == null ? value : new Pieces(text, separator), in.context);
    pieces.numberLocale = in.numberLocale;
    return new ParseCursor(pieces);
  }

  static @Nullable ParseCursor jsonText(ParseCursor cursor) {
    SourceReader in = cursor.source;
    ParseContext context = in.context;
    Object instance = in.isObject() ? cursor.readInstance(Object.class) : null;
    if (instance != null && Introspection.isParseable(instance.getClass())) {
      // A tree may hold the value itself, which its parser then checks.
      return cursor;
    }
    String text = Conversions.text(in, in.take());
    byte[] json = text == null ? null : JsonSource.wellFormed(text, context.options);
    if (json == null) {
      if (text != null) {
        context.report(Issue.INVALID_FORMAT, "format.json", text, "format", "json");
      }
      return null;
    }
    JsonTextBudget outer = cursor.jsonTextBudget;
    JsonTextBudget budget =
        outer == null
            ? new JsonTextBudget(json.length, new AtomicLong(64L * json.length + 4096))
            : new JsonTextBudget(outer.enclosing + json.length, outer.left);
    if (budget.enclosing / 4 > context.options.maxBytes()) {
      context.tooLarge();
      return null;
    }
    if (budget.left.addAndGet(-json.length) < 0) {
      context.limit("limit.json-text", "limit", "json-text");
      return null;
    }
    ParseCursor inner = new ParseCursor(JsonSource.embedded(json, context));
    // A text source always coerces, but the JSON in it only if the options or the type ask.
    inner.source.coercion = in.coercion - (in.isTextual() ? 1 : 0);
    inner.source.numberLocale = in.numberLocale;
    inner.jsonTextBudget = budget;
    return inner;
  }
}
