package dev.assay.convert;

import dev.assay.Issue;
import dev.assay.engine.NameTable;
import dev.assay.engine.SourceReader;
import dev.assay.scalar.LetterCase;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads one of some names: an enum's constant, or a union's tag.
 *
 * @param <T> what a name stands for
 */
public final class NameConverter<T> implements Converter<T> {
  private final NameTable names;
  private final List<T> values;

  /** The names that issues list: never aliases. */
  private final List<String> allowed;

  /** The message for an unknown name, or empty for the built-in one. */
  private final String message;

  /** Whether the issue for a missing value lists the names too. */
  private final boolean tags;

  /** Each row holds a value's name and then its aliases. */
  public NameConverter(List<T> choices, String[][] rows, boolean tags) {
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

  private NameConverter(NameConverter<T> all, String message, List<String> allowed) {
    names = all.names;
    values = all.values;
    tags = all.tags;
    this.message = message;
    this.allowed = allowed;
  }

  /** Every name is still read, so that coercion cannot mistake a refused one for a similar one. */
  public static <T> Converter<T> offering(Converter<T> all, String message, String[] names) {
    return new NameConverter<>((NameConverter<T>) all, message, List.of(names));
  }

  public static <E extends Enum<E>> Converter<E> ofEnum(E[] constants, String[]... renamed) {
    Map<String, String[]> byName = new HashMap<>();
    for (String[] row : renamed) {
      byName.put(row[0], Arrays.copyOfRange(row, 1, row.length));
    }
    String[][] rows = new String[constants.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = byName.getOrDefault(constants[i].name(), new String[] {constants[i].name()});
    }
    return new NameConverter<>(Arrays.asList(constants), rows, false);
  }

  public static Converter<Integer> ofIndexes(String[]... rows) {
    List<Integer> indexes = new ArrayList<>();
    while (indexes.size() < rows.length) {
      indexes.add(indexes.size());
    }
    return new NameConverter<>(indexes, rows, true);
  }

  @Override
  public @Nullable T read(SourceReader in) {
    int index = in.tryMatch(names);
    if (index < 0) {
      index = find(in, in.take());
    }
    return index < 0 ? null : values.get(index);
  }

  private int find(SourceReader in, @Nullable Object value) {
    if (value instanceof Enum && values.contains(value)) {
      return values.indexOf(value);
    }
    if (value == null && tags) {
      in.context.report(Issue.REQUIRED, "required.tag", null, "allowed", allowed);
      return -1;
    }
    String written = in.coerces() ? Conversions.written(value) : null;
    String text = Conversions.text(in, written != null ? written : value);
    if (text == null) {
      return -1;
    }
    int index = names.find(text);
    if (index < 0 && in.coerces()) {
      index = findLoosely(text);
    }
    if (index < 0) {
      int mark = in.context.count();
      in.context.report(Issue.NOT_ALLOWED, "one_of", text, "allowed", allowed);
      if (!message.isEmpty()) {
        in.context.reword(mark, message);
      }
    }
    return index;
  }

  /** Ignores case and the separator between words, unless several values would then match. */
  private int findLoosely(String text) {
    int found = -1;
    for (int index = 0; index < names.size(); index++) {
      if (matchesLoosely(names.get(index), text)) {
        if (found >= 0 && !values.get(found).equals(values.get(index))) {
          return -1;
        }
        found = index;
      }
    }
    return found;
  }

  public static boolean matchesLoosely(String name, String text) {
    return name.length() == text.length() && loosened(name).equals(loosened(text));
  }

  private static String loosened(String name) {
    return LetterCase.lower(name.replace('-', '_').replace(' ', '_'));
  }

  @Override
  public String name(@Nullable T value) {
    int index = values.indexOf(value);
    return index < 0 ? String.valueOf(value) : names.get(index);
  }

  @Override
  public Descriptor descriptor() {
    Map<T, List<String>> keys = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      keys.computeIfAbsent(values.get(i), value -> new ArrayList<>()).add(names.get(i));
    }
    Class<?> type = Object.class;
    List<Member> members = new ArrayList<>();
    for (Map.Entry<T, List<String>> entry : keys.entrySet()) {
      String name = "";
      if (entry.getKey() instanceof Enum<?> constant) {
        type = constant.getDeclaringClass();
        name = constant.name();
      }
      members.add(
          Member.of(Member.Role.CHOICE, name, Descriptor.of(String.class), entry.getValue()));
    }
    return Descriptor.of(Descriptor.Kind.ENUM, type, members.toArray(new Member[0]));
  }
}
