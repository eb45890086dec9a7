package dev.assay.cli;

import dev.assay.Input;
import dev.assay.Primitives;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Statistics of the values that the samples had at one place. */
final class Observed {
  /** The numbers go from narrow to wide. */
  enum Kind {
    BOOLEAN,
    LONG,
    BIG_INTEGER,
    DECIMAL,
    TEXT,
    ARRAY,
    OBJECT
  }

  /** Text with more distinct values than this is no enum, so they need not be kept. */
  static final int MAX_CONSTANTS = 12;

  final Set<Kind> kinds = EnumSet.noneOf(Kind.class);

  /** The forms that all the text has, narrowest first. */
  final Set<TextForm> forms = EnumSet.allOf(TextForm.class);

  /** The distinct texts, up to one more than an enum may have. */
  final Set<String> texts = new LinkedHashSet<>();

  final ObjectGroups objects = new ObjectGroups();
  private @Nullable Observed items;
  long count;
  long textCount;
  boolean nullable;
  double min = Double.POSITIVE_INFINITY;
  double max = Double.NEGATIVE_INFINITY;

  /** A table's cell, which has no type of its own. */
  record Cell(String text) {}

  void add(@Nullable Object value) {
    count++;
    if (value == null) {
      nullable = true;
    } else if (value instanceof Map<?, ?> object) {
      kinds.add(Kind.OBJECT);
      objects.add(object);
    } else if (value instanceof List<?> array) {
      kinds.add(Kind.ARRAY);
      array.forEach(items()::add);
    } else if (value instanceof String text) {
      addText(text);
      forms.removeIf(form -> !form.fits(text));
    } else if (value instanceof Cell cell) {
      addText(cell.text());
      forms.removeIf(form -> !form.mayFitCell(cell.text()));
      addNumber(Primitives.float64().parse(Input.text(cell.text())).orElse(0.0));
    } else if (value instanceof Number number) {
      kinds.add(
          number instanceof BigDecimal
              ? Kind.DECIMAL
              : number instanceof BigInteger ? Kind.BIG_INTEGER : Kind.LONG);
      addNumber(number.doubleValue());
    } else {
      kinds.add(Kind.BOOLEAN);
    }
  }

  private void addText(String text) {
    kinds.add(Kind.TEXT);
    textCount++;
    keep(text);
  }

  private void keep(String text) {
    if (texts.size() <= MAX_CONSTANTS) {
      // Long text is no constant, and the empty text says so as well.
      texts.add(Words.isLabel(text) ? text : "");
    }
  }

  private void addNumber(double number) {
    min = Math.min(min, number);
    max = Math.max(max, number);
  }

  /** Returns these places seen as one, as the values of a map are. */
  static Observed merged(Iterable<Observed> places) {
    Observed all = new Observed();
    places.forEach(all::absorb);
    return all;
  }

  void absorb(Observed other) {
    absorbSingleValues(other);
    kinds.addAll(other.kinds);
    if (other.items != null) {
      items().absorb(other.items);
    }
    nullable |= other.nullable;
  }

  /** Takes in all but the other's arrays and nulls. */
  void absorbSingleValues(Observed other) {
    other.kinds.stream().filter(kind -> kind != Kind.ARRAY).forEach(kinds::add);
    forms.retainAll(other.forms);
    other.texts.forEach(this::keep);
    objects.absorb(other.objects);
    count += other.count;
    textCount += other.textCount;
    min = Math.min(min, other.min);
    max = Math.max(max, other.max);
  }

  /** Returns the one kind that holds every value, or null if there is none or no value. */
  @Nullable Kind kind() {
    boolean numeric = EnumSet.range(Kind.LONG, Kind.DECIMAL).containsAll(kinds);
    return kinds.size() == 1 || numeric ? kinds.stream().max(Kind::compareTo).orElse(null) : null;
  }

  TextForm form() {
    return forms.iterator().next();
  }

  Observed items() {
    if (items == null) {
      items = new Observed();
    }
    return items;
  }
}
