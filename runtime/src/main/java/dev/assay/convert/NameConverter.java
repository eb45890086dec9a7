package dev.assay.convert;

import dev.assay.Issue;
import dev.assay.engine.NameTable;
import dev.assay.engine.SourceReader;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.LetterCase;
import dev.assay.scalar.ScalarType;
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
  private final List<?> allowed;

  /** What a name is written as: {@code STRING}, {@code LONG} or {@code BOOLEAN}. */
  private final ScalarType kind;

  /** What an unknown name stands for, or null if it is an issue. */
  private final @Nullable T fallback;

  /** The message for an unknown name, or empty for the built-in one. */
  private final String message;

  /** Whether the names are a union's tags, which the issue for a missing one then lists. */
  private final boolean readsTags;

  /** Each row holds a value's name and then its aliases. */
  public NameConverter(List<T> choices, String[][] rows, boolean readsTags) {
    this.readsTags = readsTags;
    List<String> all = new ArrayList<>();
    for (String[] row : rows) {
      all.add(row[0]);
    }
    allowed = List.copyOf(all);
    message = "";
    kind = ScalarType.STRING;
    fallback = null;
    values = new ArrayList<>(choices);
    for (int i = 0; i < rows.length; i++) {
      for (int alias = 1; alias < rows[i].length; alias++) {
        all.add(rows[i][alias]);
        values.add(choices.get(i));
      }
    }
    names = new NameTable(all.toArray(new String[0]));
  }

  private NameConverter(
      NameConverter<T> base,
      String message,
      List<?> allowed,
      ScalarType kind,
      @Nullable T fallback) {
    names = base.names;
    values = base.values;
    readsTags = base.readsTags;
    this.message = message;
    this.kind = kind;
    this.fallback = fallback;
    List<Object> typed = new ArrayList<>();
    for (Object name : allowed) {
      String text = name.toString();
      typed.add(
          kind == ScalarType.LONG
              ? (Object) Long.valueOf(text)
              : kind == ScalarType.BOOLEAN ? (Object) Boolean.valueOf(text) : text);
    }
    this.allowed = List.copyOf(typed);
  }

  /**
   * Returns a copy whose issues list only the offered names. It still reads every name, so that
   * coercion cannot mistake a refused name for a similar one.
   */
  public NameConverter<T> offering(String text, String[] offered) {
    return new NameConverter<>(this, text, List.of(offered), kind, fallback);
  }

  public NameConverter<T> writtenAs(ScalarType type) {
    return new NameConverter<>(this, message, allowed, type, fallback);
  }

  public NameConverter<T> withFallback(T value) {
    return new NameConverter<>(this, message, allowed, kind, value);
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
    int index = kind == ScalarType.STRING ? in.tryMatch(names) : -1;
    return index >= 0 ? values.get(index) : convert(in, in.take());
  }

  private @Nullable T convert(SourceReader in, @Nullable Object value) {
    if (value instanceof Enum && values.contains(value)) {
      return values.get(values.indexOf(value));
    }
    boolean blank = value instanceof String text && in.coerces() && Blanks.isBlank(text);
    if ((value == null || blank) && readsTags) {
      in.context.report(Issue.REQUIRED, "required.tag", null, "allowed", allowed);
      return null;
    }
    Object name = name(in, value);
    if (name == null) {
      return null;
    }
    int index = names.find(name.toString());
    if (index < 0 && in.coerces() && name instanceof String text) {
      index = findLoosely(text);
    }
    if (index >= 0) {
      return values.get(index);
    }
    if (fallback != null) {
      in.context.warn(Issue.FALLBACK, "fallback", name);
      return fallback;
    }
    int mark = in.context.count();
    in.context.report(Issue.NOT_ALLOWED, "one_of", name, "allowed", allowed);
    if (!message.isEmpty()) {
      in.context.reword(mark, message);
    }
    return null;
  }

  /** Returns a value as the kind that the names are, or null after an issue. */
  private @Nullable Object name(SourceReader in, @Nullable Object value) {
    if (kind == ScalarType.LONG) {
      return new NumberConverter<>(Long.class, kind, 0, null).convert(in, value);
    }
    if (kind == ScalarType.BOOLEAN) {
      return Conversions.bool(in, value);
    }
    String written = in.coerces() ? Conversions.written(value) : null;
    return Conversions.text(in, written != null ? written : value);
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
    Class<?> written =
        kind == ScalarType.LONG
            ? Long.class
            : kind == ScalarType.BOOLEAN ? Boolean.class : String.class;
    Class<?> type = Object.class;
    List<Member> members = new ArrayList<>();
    for (Map.Entry<T, List<String>> entry : keys.entrySet()) {
      String name = "";
      if (entry.getKey() instanceof Enum<?> constant) {
        type = constant.getDeclaringClass();
        name = constant.name();
      }
      Member.Role role =
          entry.getKey().equals(fallback) ? Member.Role.FALLBACK : Member.Role.CHOICE;
      members.add(Member.of(role, name, Descriptor.of(written), entry.getValue()));
    }
    return Descriptor.of(Descriptor.Kind.ENUM, type, members.toArray(new Member[0]))
        .withTagType(written);
  }
}
