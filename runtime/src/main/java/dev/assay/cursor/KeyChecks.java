package dev.assay.cursor;

import dev.assay.Issue;
import dev.assay.convert.Conversions;
import dev.assay.convert.NameConverter;
import dev.assay.engine.KeyTable;
import dev.assay.engine.ParseContext;
import dev.assay.engine.PendingIssue;
import dev.assay.engine.SourceReader;
import dev.assay.report.Message;
import dev.assay.report.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Judges the keys of an object that belong to no component. */
final class KeyChecks {
  private KeyChecks() {}

  /** Reports an unknown key, or only warns of it, and suggests the key that may have been meant. */
  static void unknown(@Nullable Object key, KeyTable keys, ParseContext context) {
    String nearest = Spelling.nearest(String.valueOf(key), keys.suggestions());
    Message message =
        nearest == null
            ? Message.builtIn(Issue.UNKNOWN_FIELD, "unknown_field")
            : Message.builtIn(Issue.UNKNOWN_FIELD, "unknown_field.near", "suggestion", nearest);
    if (keys.rejectsUnknown) {
      context.add(new PendingIssue(message));
    } else {
      context.warn(message, null);
    }
  }

  /** Reads the tag of a union's member that is parsed on its own, and refuses another member's. */
  static void ownTag(List<String> names, SourceReader in) {
    if (in.readNullOrBlank()) {
      return;
    }
    Object value = in.take();
    String written = Conversions.written(value);
    String tag = written != null ? written : Conversions.text(in, value);
    for (String name : names) {
      if (tag == null
          || name.equals(tag)
          || (in.coerces() && NameConverter.matchesLoosely(name, tag))) {
        return;
      }
    }
    in.context.report(Issue.NOT_ALLOWED, "one_of", tag, "allowed", List.of(names.get(0)));
  }
}
