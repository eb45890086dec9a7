package dev.assay.convert;

import dev.assay.Issue;
import dev.assay.engine.NameTable;
import dev.assay.engine.Walker;
import dev.assay.spi.Cursor;
import dev.assay.spi.Scalar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads one of some names: an enum's constant, or a union's tag.
 *
 * @param <T> what a name stands for
 */
public final class Choice<T> implements Scalar<T> {
  private final NameTable names;
  private final List<T> values;

  /** The names that issues list: never aliases. */
  private final List<String> allowed;

  /** The message for an unknown name, or empty for the built-in one. */
  private final String message;

  /** Whether the issue for a missing value lists the names too. */
  private final boolean tags;

  /** Each row holds a value's name and then its aliases. */
  public Choice(List<T> choices, String[][] rows, boolean tags) {
    this.tags = tags;
    List<String> all = new ArrayList<>();
    for (String[] row : rows) {
      all.add(row[0]);
    }
    allowed = List.copyOf(all);
    message = "";
    values = new ArrayList<>(choices);
    for (int i = 0; i < rows.length; i++) {
      for (int alias = 1; alias < rows[i].length; alias++) {
        all.add(rows[i][alias]);
        values.add(choices.get(i));
      }
    }
    names = new NameTable(all.toArray(new String[0]));
  }

  private Choice(Choice<T> all, String message, List<String> allowed) {
    names = all.names;
    values = all.values;
    tags = all.tags;
    this.message = message;
    this.allowed = allowed;
  }

  /** Every name is still read, lest coercion take a refused one for a like one that is allowed. */
  public static <T> Scalar<T> offering(Scalar<T> all, String message, String[] names) {
    return new Choice<>((Choice<T>) all, message, List.of(names));
  }

  public static <E extends Enum<E>> Scalar<E> ofEnum(E[] constants, String[]... renamed) {
    Map<String, String[]> byName = new HashMap<>();
    for (String[] row : renamed) {
      byName.put(row[0], Arrays.copyOfRange(row, 1, row.length));
    }
    String[][] rows = new String[constants.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = byName.getOrDefault(constants[i].name(), new String[] {constants[i].name()});
    }
    return new Choice<>(Arrays.asList(constants), rows, false);
  }

  public static Scalar<Integer> ofIndexes(String[]... rows) {
    List<Integer> indexes = new ArrayList<>();
    while (indexes.size() < rows.length) {
      indexes.add(indexes.size());
    }
    return new Choice<>(indexes, rows, true);
  }

  @Override
  public @Nullable T read(Cursor cursor) {
    Walker in = (Walker) cursor;
    int slot = in.tryMatch(names);
    if (slot < 0) {
      slot = find(in, in.take());
    }
    return slot < 0 ? null : values.get(slot);
  }

  private int find(Walker in, @Nullable Object value) {
    if (value instanceof Enum && values.contains(value)) {
      return values.indexOf(value);
    }
    if (value == null && tags) {
      in.context.report(Issue.REQUIRED, "required.tag", null, "allowed", allowed);
      return -1;
    }
    String written = in.coerces() ? Values.written(value) : null;
    String text = TextScalar.text(in, written != null ? written : value);
    if (text == null) {
      return -1;
    }
    int slot = names.find(text);
    if (slot < 0 && in.coerces()) {
      slot = findLoosely(text);
    }
    if (slot < 0) {
      int mark = in.context.count();
      in.context.report(Issue.NOT_ALLOWED, "one_of", text, "allowed", allowed);
      if (!message.isEmpty()) {
        in.context.reword(mark, message);
      }
    }
    return slot;
  }

  /** Ignores case and the sign between words, unless that leaves a doubt. */
  private int findLoosely(String text) {
    int found = -1;
    for (int slot = 0; slot < names.size(); slot++) {
      String name = names.get(slot);
      if (name.length() == text.length() && loosened(name).equals(loosened(text))) {
        if (found >= 0 && !values.get(found).equals(values.get(slot))) {
          return -1;
        }
        found = slot;
      }
    }
    return found;
  }

  private static String loosened(String name) {
    return name.replace('-', '_').replace(' ', '_').toLowerCase(Locale.ROOT);
  }

  @Override
  public String name(@Nullable T value) {
    int slot = values.indexOf(value);
    return slot < 0 ? String.valueOf(value) : names.get(slot);
  }
}
