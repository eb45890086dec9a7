package dev.assay.csv;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the required keys that a header has no column for. */
final class MissingColumns {
  /** The path of each column, and every start of one. */
  private final Set<List<String>> given = new HashSet<>();

  private final Set<List<Object>> open = new HashSet<>();

  MissingColumns(List<Column> columns) {
    for (Column column : columns) {
      for (int end = 1; column.isRead() && end <= column.path().size(); end++) {
        given.add(column.path().subList(0, end));
      }
    }
  }

  List<List<String>> under(SchemaNode record, List<String> path) {
    return under(record, record, path);
  }

  /** The rule may be one of the owner's, such as "this key or its alias". */
  private List<List<String>> under(SchemaNode rule, SchemaNode owner, List<String> path) {
    // A transformer's wire can lead back to the union that holds it.
    List<Object> visit = List.of(rule, path);
    if (!open.add(visit)) {
      return List.of();
    }
    SchemaNode record = rule.has("type") ? rule : owner;
    Set<List<String>> missing = new LinkedHashSet<>();
    for (String name : rule.required()) {
      List<String> below = new ArrayList<>(path);
      below.add(name);
      SchemaNode value = record.property(name);
      if (given.contains(below) || value.has("properties")) {
        missing.addAll(under(value, below));
      } else {
        missing.add(below);
      }
    }
    rule.parts().forEach(part -> missing.addAll(under(part, record, path)));
    missing.addAll(ofAll(rule.choices().stream().map(form -> under(form, record, path)).toList()));
    open.remove(visit);
    return List.copyOf(missing);
  }

  /** Returns what all choices lack; or, if each lacks something else, what the first does. */
  private static List<List<String>> ofAll(List<List<List<String>>> choices) {
    if (choices.isEmpty() || choices.stream().anyMatch(List::isEmpty)) {
      return List.of();
    }
    List<List<String>> common = new ArrayList<>(choices.get(0));
    choices.forEach(common::retainAll);
    return common.isEmpty() ? choices.get(0) : common;
  }
}
