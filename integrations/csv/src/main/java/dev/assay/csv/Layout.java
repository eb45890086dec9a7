package dev.assay.csv;

import dev.assay.Parser;
import dev.assay.csv.Column.Use;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Descriptor;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that a parser knows, as its descriptor tells them. */
final class Layout {
  /** Longer text is no component's name, and the search for one in it would be slow. */
  private static final int LONGEST_NAME = 1000;

  private static final Pattern SEGMENT = Pattern.compile("\\[([^]]*+)]|\\.?([^.\\[]++)");
  private static final Pattern INDEX = Pattern.compile("[0-9]{1,9}");

  private static final Pattern PUNCTUATION = Pattern.compile("[\\p{P}\\p{S}]");

  /** Records may be recursive, so only this many levels of keys are listed. */
  private static final int UNPUNCTUATED_DEPTH = 3;

  private final Map<String, Set<String>> unpunctuated = new HashMap<>();
  private final Descriptor root;
  private final List<Descriptor> rootShapes;

  /** The start of a header that stands for one key, and the shapes of the value under it. */
  private record Step(String name, String spelling, int length, List<Descriptor> shapes) {}

  Layout(Parser<?> parser) {
    root = BaseParser.from(parser).descriptor();
    rootShapes = Shapes.alternatives(root);
    if (rootShapes.stream().noneMatch(shape -> Shapes.jsonType(shape).equals("object"))) {
      throw new IllegalArgumentException(
          "CSV is read by its header, so a row must be a record with keys, a union of such records"
              + " or a map; not a list, a tuple or a single value");
    }
    addUnpunctuated(rootShapes, "", UNPUNCTUATED_DEPTH);
    unpunctuated.remove("");
  }

  private void addUnpunctuated(List<Descriptor> shapes, String prefix, int depthLeft) {
    for (Descriptor shape : shapes) {
      Shapes.properties(shape)
          .forEach(
              (name, value) -> {
                unpunctuated
                    .computeIfAbsent(withoutPunctuation(prefix + name), key -> new HashSet<>())
                    .add(prefix + name);
                if (depthLeft > 1) {
                  addUnpunctuated(Shapes.alternatives(value), prefix + name + ".", depthLeft - 1);
                }
              });
    }
  }

  boolean takesAnyColumn() {
    return rootShapes.stream().anyMatch(shape -> Shapes.others(shape) != null);
  }

  /** Returns the paths of the columns without which no row can be valid. */
  List<List<String>> missing(List<Column> columns) {
    return new MissingColumns(columns).under(root, List.of());
  }

  /** Returns the keys of all single values in the order of their declaration. */
  List<String> keysInOrder() {
    return PositionalColumns.of(root);
  }

  /** Matches a whole header. Beside {@code Amount}, the column {@code Amount %} is another one. */
  List<Column> columns(List<String> header) {
    List<Column> exact = header.stream().map(this::exactColumn).toList();
    Set<List<String>> taken =
        exact.stream().filter(Column::isRead).map(Column::path).collect(Collectors.toSet());
    List<List<String>> missing = missing(exact);
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < header.size(); i++) {
      Column loose = column(header.get(i));
      // A map for other columns keeps what it has always had, unless the record needs it.
      boolean kept = exact.get(i).use() == Use.OTHER && !missing.contains(loose.path());
      columns.add(kept || taken.contains(loose.path()) ? exact.get(i) : loose);
    }
    return columns;
  }

  /** Matches one name; failing that, without its punctuation, so that {@code Card No.} is found. */
  Column column(String header) {
    Column exact = exactColumn(header);
    if (exact.use() == Use.NAMED || header.length() > LONGEST_NAME) {
      return exact;
    }
    Set<String> names = unpunctuated.getOrDefault(withoutPunctuation(header), Set.of());
    // "To City" has no punctuation to ignore, and so is not to.city.
    boolean punctuated = PUNCTUATION.matcher(fold(header)).find();
    names =
        names.stream()
            .filter(name -> punctuated || exactColumn(name).path().size() == 1)
            .collect(Collectors.toSet());
    return names.size() == 1 ? exactColumn(names.iterator().next()) : exact;
  }

  private static String withoutPunctuation(String name) {
    return PUNCTUATION.matcher(fold(name)).replaceAll("");
  }

  private Column exactColumn(String header) {
    String text = Row.strip(header);
    if (text.isEmpty()) {
      // A map would keep the column, but has no key for it.
      return whole(text, takesAnyColumn() ? Use.REJECTED : useOfUnknown(rootShapes));
    }
    if (text.length() > LONGEST_NAME) {
      return whole(text, takesAnyColumn() ? Use.OTHER : useOfUnknown(rootShapes));
    }
    Use use = named(rootShapes, text) == null ? Use.OTHER : Use.NAMED;
    StringBuilder key = new StringBuilder();
    List<String> path = new ArrayList<>();
    List<Descriptor> shapes = rootShapes;
    List<Descriptor> record = rootShapes;
    for (String rest = text; !rest.isEmpty(); ) {
      record =
          shapes.stream().anyMatch(shape -> shape.kind() == Descriptor.Kind.OBJECT)
              ? shapes
              : record;
      Step step = named(shapes, rest);
      step = step != null ? step : unnamed(shapes, rest);
      if (step == null) {
        // The parser takes id.old for a part of id, so the map for other columns would not get it.
        return whole(text, takesAnyColumn() ? Use.REJECTED : useOfUnknown(record));
      }
      key.append(key.isEmpty() || step.spelling().startsWith("[") ? "" : ".")
          .append(step.spelling());
      path.add(step.name());
      shapes = step.shapes();
      rest = rest.substring(step.length());
      rest = rest.length() > 1 && rest.startsWith(".") ? rest.substring(1) : rest;
    }
    String itemType =
        numberTypeOf(
            shapes.stream()
                .flatMap(shape -> Shapes.items(shape).stream())
                .flatMap(item -> Shapes.alternatives(item).stream())
                .toList());
    boolean mayBeNumber =
        shapes.stream().anyMatch(shape -> !numberTypeOf(List.of(shape)).isEmpty());
    boolean mayBeText =
        shapes.stream()
            .anyMatch(
                shape -> Shapes.jsonType(shape).equals("string") || shape.separator() != null);
    return itemType.isEmpty() || mayBeText
        ? new Column(key.toString(), path, use, numberTypeOf(shapes), false, mayBeNumber)
        : new Column(key.toString(), path, use, itemType, true, true);
  }

  private static Column whole(String header, Use use) {
    return new Column(header, List.of(header), use, "", false, false);
  }

  private static Use useOfUnknown(List<Descriptor> shapes) {
    boolean rejects =
        shapes.stream()
            .filter(
                shape ->
                    shape.kind() != Descriptor.Kind.UNION
                        && Shapes.jsonType(shape).equals("object"))
            .allMatch(Descriptor::rejectsUnknown);
    return rejects ? Use.REJECTED : Use.DROPPED;
  }

  /** A name may have dots of its own, so the longest that fits wins. */
  private static @Nullable Step named(List<Descriptor> shapes, String text) {
    List<String> names =
        shapes.stream().flatMap(shape -> Shapes.properties(shape).keySet().stream()).toList();
    for (int end = text.length(); end > 0; end--) {
      if (end == text.length() || text.charAt(end) == '.' || text.charAt(end) == '[') {
        String name = match(names, text.substring(0, end));
        if (name != null) {
          List<Descriptor> below =
              shapes.stream()
                  .flatMap(shape -> Stream.ofNullable(Shapes.property(shape, name)))
                  .flatMap(value -> Shapes.alternatives(value).stream())
                  .toList();
          return new Step(name, name, end, below.stream().distinct().toList());
        }
      }
    }
    return null;
  }

  private static @Nullable String match(List<String> names, String text) {
    if (names.contains(text)) {
      return text;
    }
    boolean bracketed = text.startsWith("[") && text.endsWith("]");
    String folded = fold(bracketed ? text.substring(1, text.length() - 1) : text);
    return names.stream()
        .filter(name -> !folded.isEmpty() && fold(name).equals(folded))
        .findFirst()
        .orElse(null);
  }

  /** Takes a list's index or a map's key. */
  private static @Nullable Step unnamed(List<Descriptor> shapes, String text) {
    Matcher segment = SEGMENT.matcher(text);
    boolean found = segment.lookingAt();
    String name = found ? Objects.requireNonNullElse(segment.group(1), segment.group(2)) : text;
    String spelling = found ? segment.group() : text;
    for (Descriptor shape : shapes) {
      Descriptor value = Shapes.others(shape);
      if (Shapes.jsonType(shape).equals("array") && INDEX.matcher(name).matches()) {
        int index = Integer.parseInt(name);
        List<Descriptor> items = Shapes.items(shape);
        int position = shape.kind() == Descriptor.Kind.LIST ? 0 : index;
        List<Descriptor> below =
            position < items.size() ? Shapes.alternatives(items.get(position)) : List.of();
        return new Step("" + index, "" + index, spelling.length(), below);
      }
      if (value != null) {
        List<Descriptor> below = Shapes.alternatives(value);
        boolean nests =
            below.stream().anyMatch(f -> List.of("object", "array").contains(Shapes.jsonType(f)));
        return nests || text.startsWith("[")
            ? new Step(name, spelling, spelling.length(), below)
            : new Step(text, text, text.length(), below);
      }
    }
    return null;
  }

  private static String numberTypeOf(List<Descriptor> shapes) {
    List<String> types = shapes.stream().map(Shapes::jsonType).toList();
    if (types.isEmpty() || !List.of("number", "integer").containsAll(types)) {
      return "";
    }
    return types.contains("number") ? "number" : "integer";
  }

  /** Removes what people vary in a name: its case, and the signs between its words. */
  private static String fold(String name) {
    StringBuilder folded = new StringBuilder();
    String upper = Normalizer.normalize(name, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
    for (int i = 0; i < upper.length(); i++) {
      char c = upper.charAt(i);
      if (c != '_' && c != '-' && !Row.isSpace(c) && Character.getType(c) != Character.FORMAT) {
        folded.append(c);
      }
    }
    return folded.toString();
  }
}
