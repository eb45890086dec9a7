package dev.assay.settings;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules by which a later layer's value goes over an earlier one's. */
final class Merge {
  private Merge() {}

  static Value over(@Nullable Value earlier, Value later, InputShape shape) {
    if (!(earlier instanceof Value.Section base && later instanceof Value.Section top)
        || isOtherMember(base, top, shape)) {
      return later;
    }
    Map<String, Value> members = new LinkedHashMap<>(base.members());
    top.members()
        .forEach(
            (written, value) -> {
              boolean exact = (base.exactKeys() && top.exactKeys()) || shape.field(written) != null;
              String key = exact ? written : matchingKey(written, base, shape);
              Value below = members.remove(key);
              // Where only the later layer can show case, its spelling of the key is the right one.
              members.put(top.exactKeys() ? written : key, over(below, value, shape.under(key)));
            });
    Set<String> octalKeys = new HashSet<>(base.octalKeys());
    octalKeys.addAll(top.octalKeys());
    return new Value.Section(members, base.exactKeys() || top.exactKeys(), octalKeys);
  }

  /** The keys of one member of a union mean nothing to another, so a new tag starts afresh. */
  private static boolean isOtherMember(Value.Section base, Value.Section top, InputShape shape) {
    if (shape.isWrappedUnion()) {
      return Collections.disjoint(base.members().keySet(), top.members().keySet());
    }
    String before = shape.tagOf(base);
    String after = top.textAt(shape.tagKey());
    return before != null
        && after != null
        && !shape.memberTag(before).equals(shape.memberTag(after));
  }

  /** Lets {@code APP_LIMITS_FREE_TIER} override the map's key {@code free-tier} from a file. */
  private static String matchingKey(String key, Value.Section base, InputShape shape) {
    if (shape.entry() == null || base.members().containsKey(key)) {
      return key;
    }
    List<String> alike =
        base.members().keySet().stream().filter(k -> KeyStyle.alike(k, key)).toList();
    return alike.size() == 1 ? alike.get(0) : key;
  }

  /** Returns the items of text with commas. Blank ones are dropped, except from a tuple. */
  static Value split(Value.Text text, InputShape shape) {
    List<Value> items =
        Stream.of(text.text().split(",", -1))
            .map(String::strip)
            .filter(item -> shape.isTuple() || !item.isEmpty())
            .<Value>map(text::with)
            .toList();
    return new Value.Items(items, text.origin());
  }
}
