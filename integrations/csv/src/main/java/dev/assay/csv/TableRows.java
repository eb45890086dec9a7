package dev.assay.csv;

import dev.assay.InvalidInputException;
import dev.assay.Issue;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the typed cells of a {@link Table} into rows, which keep them beside their text. */
record TableRows(Table table) implements RowSource {
  @Override
  public @Nullable Row next() throws IOException, UnreadableException {
    try {
      Table.Line line = table.next();
      if (line == null) {
        return null;
      }
      List<String> texts = line.cells().stream().map(TableRows::textOf).toList();
      return new Row(line.number(), texts, new BitSet(), false, line.cells(), table);
    } catch (InvalidInputException e) {
      throw new UnreadableException(e.issues());
    }
  }

  private static String textOf(@Nullable Object cell) {
    if (cell instanceof BigDecimal number) {
      return number.toPlainString();
    }
    // An error is not blank, so its row is not empty.
    return cell instanceof Issue ? "#" : Objects.toString(cell, "");
  }
}
