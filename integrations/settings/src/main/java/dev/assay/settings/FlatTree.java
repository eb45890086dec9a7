package dev.assay.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Builds the nested values of a layer from its flat keys. */
final class FlatTree {
  private record Entry(List<Object> path, Value value) {}

  private final KeyStyle style;
  private final Layer.Context context;
  private final List<Entry> entries = new ArrayList<>();

  FlatTree(KeyStyle style, Layer.Context context) {
    this.style = style;
    this.context = context;
  }

  List<List<Object>> resolve(String key) {
    return key.isEmpty()
        ? List.of()
        : style.resolve(key, context.shape(), context.options().maxDepth());
  }

  /** Adds a value if its key is known. */
  void addKnown(String key, Value value) {
    resolve(key).forEach(path -> add(path, value));
  }

  /** Adds a value even under an unknown key, so that the parser can report that. */
  void addAny(String key, Value value) {
    if (resolve(key).isEmpty()) {
      add(style.unknownPath(key, context.shape(), context.options().maxDepth()), value);
    }
    addKnown(key, value);
  }

  /** Blank text is absent, as in every text source, and so overrides nothing. */
  void add(List<Object> path, Value value) {
    if (!(value instanceof Value.Text text && text.text().isBlank())) {
      entries.add(
          new Entry(
              path, NestedValues.readJson(value, context.shape().at(path), context.options())));
    }
  }

  Value build() {
    return entries.isEmpty() ? Value.Section.EMPTY : build(entries, 0);
  }

  private Value build(List<Entry> group, int depth) {
    List<Entry> parts = group.stream().filter(entry -> entry.path.size() > depth).toList();
    if (!parts.isEmpty() && parts.size() == group.size() - 1) {
      Entry whole =
          group.stream().filter(entry -> entry.path.size() == depth).findFirst().orElseThrow();
      InputShape shape = context.shape().at(whole.path);
      // APP_DB_URL goes over JSON in APP_DB. Any other APP_DB beside it is another program's.
      if (whole.value instanceof Value.Section
          || (style == KeyStyle.VARIABLE && shape.isRecord())) {
        return Merge.over(whole.value, build(parts, depth), shape);
      }
    }
    if (group.stream().anyMatch(entry -> entry.path.size() == depth)) {
      return group.size() == 1
          ? group.get(0).value
          : Value.duplicate(group.get(0).value, group.get(1).value);
    }
    boolean indexed = group.stream().allMatch(entry -> entry.path.get(depth) instanceof Integer);
    // Indexes only order a list's items, so gaps close.
    Map<Object, List<Entry>> children = indexed ? new TreeMap<>() : new LinkedHashMap<>();
    for (Entry entry : group) {
      children.computeIfAbsent(entry.path.get(depth), key -> new ArrayList<>()).add(entry);
    }
    Map<String, Value> members = new LinkedHashMap<>();
    children.forEach((key, below) -> members.put(key.toString(), build(below, depth + 1)));
    Value.Section section = new Value.Section(members, style != KeyStyle.VARIABLE);
    return indexed ? new Value.Items(List.copyOf(members.values()), section.origin()) : section;
  }
}
