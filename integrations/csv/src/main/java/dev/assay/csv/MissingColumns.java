package dev.assay.csv;

import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the required keys that a header has no column for. */
final class MissingColumns {
  /** A generic type that holds itself has ever new descriptors, so the search needs a limit. */
  private static final int MAX_OPEN = 128;

  /** The path of each column, and every start of one. */
  private final Set<List<String>> given = new HashSet<>();

  /** The paths of whole columns. One such cell can hold a record, as JSON. */
  private final Set<List<String>> whole = new HashSet<>();

  private final Set<List<Object>> open = new HashSet<>();

  MissingColumns(List<Column> columns) {
    for (Column column : columns) {
      for (int end = 1; column.isRead() && end <= column.path().size(); end++) {
        given.add(column.path().subList(0, end));
      }
      if (column.isRead()) {
        whole.add(column.path());
      }
    }
  }

  /** Returns the paths that a value at this path lacks. */
  List<List<String>> under(Descriptor value, List<String> path) {
    if (value.isNullable() || value.holdsIssues() || whole.contains(path)) {
      return List.of();
    }
    return switch (value.kind()) {
      case REFERENCE -> ofTarget(value.target(), path);
      case OBJECT -> ofObject(value, "", path);
      case UNION -> ofUnion(value, path);
      case SCALAR, ENUM, LIST, MAP, TUPLE -> List.of();
    };
  }

  private List<List<String>> ofTarget(Descriptor target, List<String> path) {
    // A transformer's input can lead back to the union that holds it.
    List<Object> visit = List.of(target, path);
    if (open.size() >= MAX_OPEN || !open.add(visit)) {
      return List.of();
    }
    List<List<String>> missing = under(target, path);
    open.remove(visit);
    return missing;
  }

  private List<List<String>> ofUnion(Descriptor union, List<String> path) {
    String key = union.discriminator();
    List<List<String>> tag =
        key == null || union.defaultTag() != null
            ? List.of()
            : ofKey(key, Descriptor.of(String.class), path);
    return ofAll(
        union.members().stream()
            .map(
                member ->
                    Stream.concat(tag.stream(), under(member.value(), path).stream())
                        .distinct()
                        .toList())
            .toList());
  }

  private List<List<String>> ofObject(Descriptor object, String prefix, List<String> path) {
    Set<List<String>> missing = new LinkedHashSet<>();
    for (Member member : object.members()) {
      if (member.role() == Member.Role.REQUIRED) {
        missing.addAll(ofAny(List.of(member), prefix, path));
      } else if (member.role() == Member.Role.FLATTENED) {
        missing.addAll(ofObject(member.value().target(), prefix + member.key(), path));
      }
    }
    for (List<String> names : object.exactlyOnes()) {
      List<Member> choices =
          object.members().stream().filter(member -> names.contains(member.name())).toList();
      if (choices.stream().allMatch(choice -> choice.isKeyed() && !choice.value().hasDefault())) {
        missing.addAll(ofAny(choices, prefix, path));
      }
    }
    return List.copyOf(missing);
  }

  /** Returns what is lacking where any one key of these members will do. */
  private List<List<String>> ofAny(List<Member> members, String prefix, List<String> path) {
    return ofAll(
        members.stream()
            .flatMap(
                member ->
                    member.keys().stream().map(key -> ofKey(prefix + key, member.value(), path)))
            .toList());
  }

  private List<List<String>> ofKey(String key, Descriptor value, List<String> path) {
    List<String> below = Stream.concat(path.stream(), Stream.of(key)).toList();
    // A nested record has no column of its own, only those of its components.
    return given.contains(below) || isRecord(value, MAX_OPEN)
        ? under(value, below)
        : List.of(below);
  }

  private static boolean isRecord(Descriptor value, int depthLeft) {
    return !value.isNullable()
        && (value.kind() == Descriptor.Kind.REFERENCE
            ? depthLeft > 0 && isRecord(value.target(), depthLeft - 1)
            : value.kind() == Descriptor.Kind.OBJECT);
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
