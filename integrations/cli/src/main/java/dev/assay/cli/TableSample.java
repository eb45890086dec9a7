package dev.assay.cli;

import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.csv.Csv;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file or a workbook as a sample. No record names its columns yet, so it is read under
 * numbered columns, and its header is found by its look.
 */
final class TableSample {
  static final String LEFT_OUT = "left_out";
  static final String STAYS_TEXT = "stays_text";

  private static final int MAX_COLUMNS = 1000;
  private static final int TOP_ROWS = 60;

  private final Path file;
  private final Format format;
  private final ReadOptions reading;
  private final Consumer<Issue> warnings;

  /** The name of each column; empty if it has none, or shares it, and so cannot be a component. */
  private List<String> names = List.of();

  /**
   * The positions, among the rows that are not empty, of the titles and of each copy of the header.
   */
  private final Set<Long> skipped = new HashSet<>();

  private final Set<Integer> advised = new HashSet<>();
  private int width;

  TableSample(Path file, Format format, ReadOptions reading, Consumer<Issue> warnings) {
    this.warnings = warnings;
    this.file = file;
    this.format = format;
    this.reading = reading;
  }

  /** Adds the rows to the samples, and returns the issues of the first that cannot be read. */
  List<Issue> observe(Observed samples) throws IOException {
    List<String> header = reading.columns != null ? reading.columns : findHeader();
    width = widthWithTrailingSeparators(Math.max(header.size(), 1));
    Function<String, String> folded = name -> String.join("", Words.of(name));
    names =
        header.stream()
            .map(
                name ->
                    header.stream()
                                .filter(other -> folded.apply(other).equals(folded.apply(name)))
                                .count()
                            > 1
                        ? ""
                        : name)
            .toList();
    for (int i = 0; i < header.size(); i++) {
      if (names.get(i).isEmpty() && !header.get(i).isEmpty()) {
        warnings.accept(
            Issue.of(LEFT_OUT, "is left out, since its name cannot be told from another's")
                .at(header.get(i))
                .withLocation("column " + (i + 1)));
      }
    }
    try (Stream<Result<Map<String, Object>>> rows =
        read(String.class, index -> true, width, false)) {
      Iterator<Result<Map<String, Object>>> all = rows.iterator();
      for (long position = 0; all.hasNext(); position++) {
        Result<Map<String, Object>> read = all.next();
        Result<List<String>> row = read.map(TableSample::cells);
        if (row.equals(Result.ok(header))) {
          skipped.add(position);
        } else if (!row.isOk() && (!skipped.contains(position) || !all.hasNext())) {
          return row.issues();
        } else if (!skipped.contains(position)) {
          samples.add(byName(row.orElseThrow(), read.orElseThrow()));
        }
      }
    }
    return List.of();
  }

  /**
   * The header is the first row that is mostly filled, and as wide as a typical row further down.
   */
  private List<String> findHeader() throws IOException {
    List<List<String>> top;
    try (Stream<Result<Map<String, Object>>> rows =
        read(String.class, index -> true, MAX_COLUMNS, true)) {
      top = rows.limit(TOP_ROWS).map(row -> cells(row.orElse(Map.of()))).toList();
    }
    List<Integer> widths = top.stream().skip(top.size() / 2).map(List::size).sorted().toList();
    for (int i = 0; i < top.size(); i++) {
      List<String> row = top.get(i);
      long filled = row.stream().filter(cell -> !cell.isEmpty()).count();
      boolean isHeader =
          reading.headerRow != null
              || (row.size() >= widths.get((widths.size() - 1) / 2) && filled * 2 >= row.size());
      if (isHeader || row.isEmpty()) {
        return row;
      }
      skipped.add((long) i);
    }
    skipped.clear();
    return top.isEmpty() ? List.of() : top.get(0);
  }

  /**
   * A header may end in separators, and the issue about its row then says how many cells it has.
   */
  private int widthWithTrailingSeparators(int named) throws IOException {
    try (Stream<Result<Map<String, Object>>> rows =
        read(String.class, index -> true, named, false)) {
      Object cells =
          rows.skip(skipped.size())
              .limit(1)
              .flatMap(row -> row.issues().stream())
              .<Object>map(issue -> issue.params().getOrDefault("cells", named))
              .findFirst()
              .orElse(named);
      return reading.columns == null && cells instanceof Integer count
          ? Math.max(named, count)
          : named;
    }
  }

  /** Returns a row's cells up to the last that has text. */
  private static List<String> cells(Map<String, Object> row) {
    int width = row.keySet().stream().mapToInt(Integer::parseInt).max().orElse(-1) + 1;
    return IntStream.range(0, width)
        .mapToObj(i -> row.getOrDefault("" + i, "").toString().strip())
        .toList();
  }

  private Map<String, Observed.@Nullable Cell> byName(
      List<String> cells, Map<String, Object> written) {
    Map<String, Observed.@Nullable Cell> row = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      row.put(
          names.get(i),
          i < cells.size() && !cells.get(i).isEmpty()
              ? new Observed.Cell(String.valueOf(written.get("" + i)))
              : null);
    }
    row.remove("");
    return row;
  }

  /**
   * Reads each column as the narrowest form that is left for it, as {@code check} would, and rules
   * out the forms that fail. Returns whether any did.
   */
  boolean narrowForms(ObjectGroup columns) throws IOException {
    boolean changed = false;
    for (TextForm form : TextForm.values()) {
      Set<Integer> open =
          IntStream.range(0, names.size())
              .boxed()
              .filter(
                  i ->
                      form.type != String.class
                          && !names.get(i).isEmpty()
                          && columns.field(names.get(i)).form() == form)
              .collect(Collectors.toCollection(HashSet::new));
      if (open.isEmpty()) {
        continue;
      }
      try (Stream<Result<Map<String, Object>>> rows =
          read(form.type, open::contains, width, false)) {
        Iterator<Result<Map<String, Object>>> all = rows.iterator();
        for (long position = 0; !open.isEmpty() && all.hasNext(); position++) {
          Issues issues = all.next().issues();
          for (Issue issue : skipped.contains(position) ? List.<Issue>of() : issues) {
            int index = Integer.parseInt(issue.path().segments().get(0).toString());
            if (open.remove(index) && columns.field(names.get(index)).forms.remove(form)) {
              changed = true;
              advise(issue, index);
            }
          }
        }
      }
    }
    return changed;
  }

  /** Says so once if an option would have given a column a better type than text. */
  private void advise(Issue issue, int index) {
    Object option = issue.params().get("option");
    if (option != null && advised.add(index)) {
      Issue advice =
          Issue.of(
              STAYS_TEXT, "may hold numbers or dates, which it would be read as with {option}");
      warnings.accept(advice.withParam("option", option).at(names.get(index)));
    }
  }

  private Stream<Result<Map<String, Object>>> read(
      Class<?> type, Predicate<Integer> wanted, int width, boolean ragged) throws IOException {
    Parser<Map<String, Object>> parser = Parser.forType(new MapOf(type));
    String[] numbers =
        IntStream.range(0, width)
            .mapToObj(i -> wanted.test(i) ? "" + i : "")
            .toArray(String[]::new);
    Csv<Map<String, Object>> csv = reading.tableFromItsHeader(parser).withColumns(numbers);
    return reading.rows(
        ragged ? csv.withRaggedRows(true) : csv, format, Files.newInputStream(file), warnings);
  }

  private record MapOf(Class<?> values) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return new Type[] {String.class, values};
    }

    @Override
    public Type getRawType() {
      return Map.class;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return null;
    }
  }
}
