package dev.assay.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.assay.Result;
import dev.assay.benchmarks.assay.AssayStack;
import dev.assay.benchmarks.assay.Parsers;
import dev.assay.benchmarks.assay.Signup;
import dev.assay.csv.Csv;
import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * The CSV workload. It is apart from the stacks, so that a first parse of JSON needs no jar for
 * CSV.
 */
public final class CsvFiles {
  private static final int ROWS = 1_000;

  private CsvFiles() {}

  /** {@return variations of the signup, each as text by its keys} */
  public static List<Map<String, String>> rows(byte[] signup) {
    List<Map<String, String>> rows = new ArrayList<>();
    for (int i = 0; i < ROWS; i++) {
      Map<String, String> row = Payloads.strings(signup);
      row.put("username", "margaret_hale_" + i);
      row.put("age", String.valueOf(18 + i % 70));
      row.put("website", "https://www.example.com/people/" + i + (i % 5 == 0 ? "?tabs=a,b" : ""));
      row.put("role", List.of("VIEWER", "EDITOR", "ADMIN").get(i % 3));
      row.put("birthday", LocalDate.of(1992, 3, 14).minusDays(i).toString());
      rows.add(row);
    }
    return rows;
  }

  /** {@return a file with a header, in which a cell with a comma has quotes} */
  public static byte[] write(List<Map<String, String>> rows) {
    StringJoiner file = new StringJoiner("\r\n", "", "\r\n");
    file.add(String.join(",", rows.get(0).keySet()));
    for (Map<String, String> row : rows) {
      Stream<String> cells =
          row.values().stream().map(cell -> cell.contains(",") ? '"' + cell + '"' : cell);
      file.add(String.join(",", cells.toList()));
    }
    return file.toString().getBytes(UTF_8);
  }

  /** {@return the call that reads a file, and gives a list of each row's record or violations} */
  public static Callable<Object> reading(byte[] file, Contender contender) {
    return switch (contender) {
      case ASSAY -> assay(file);
      case BINDING -> () -> fastCsv(file);
      default -> jackson(file, contender.stack(Schema.SIGNUP));
    };
  }

  private static Callable<Object> assay(byte[] file) {
    Csv<Signup> csv = Csv.of(Parsers.of(Signup.class));
    return () -> {
      try (Stream<Result<Signup>> rows = csv.parse(new ByteArrayInputStream(file))) {
        return rows.map(AssayStack::outcome).toList();
      }
    };
  }

  private static Callable<Object> jackson(byte[] file, Stack validator) {
    ObjectReader reader =
        CsvMapper.builder()
            .addModule(new JavaTimeModule())
            .build()
            .readerFor(dev.assay.benchmarks.jackson.Signup.class)
            .with(CsvSchema.emptySchema().withHeader());
    return () -> {
      List<Object> outcomes = new ArrayList<>();
      try (MappingIterator<Object> rows = reader.readValues(file)) {
        rows.forEachRemaining(row -> outcomes.add(validator.validate(row)));
      }
      return outcomes;
    };
  }

  /** FastCSV binds nothing, so each cell is converted by its position, and no rule is checked. */
  private static List<Signup> fastCsv(byte[] file) {
    try (Stream<CsvRecord> rows =
        CsvReader.builder().ofCsvRecord(new ByteArrayInputStream(file)).stream()) {
      return rows.skip(1).map(CsvFiles::signup).toList();
    }
  }

  private static Signup signup(CsvRecord row) {
    return new Signup(
        row.getField(0),
        row.getField(1),
        Integer.parseInt(row.getField(2)),
        row.getField(3),
        Boolean.parseBoolean(row.getField(4)),
        Signup.Role.valueOf(row.getField(5)),
        LocalDate.parse(row.getField(6)));
  }
}
