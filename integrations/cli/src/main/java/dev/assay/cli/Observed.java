package dev.assay.cli;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the samples have had in one place. It keeps no values, only their kinds. */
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

  private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
  private final Set<TextForm> forms = EnumSet.allOf(TextForm.class);
  private final Map<String, Observed> fields = new LinkedHashMap<>();
  private @Nullable Observed items;
  private long count;
  private long objects;
  private boolean nullable;

  void add(@Nullable Object value) {
    count++;
    if (value == null) {
      nullable = true;
    } else if (value instanceof Map<?, ?> object) {
      kinds.add(Kind.OBJECT);
      objects++;
      object.forEach((key, member) -> field(String.valueOf(key)).add(member));
    } else if (value instanceof List<?> array) {
      kinds.add(Kind.ARRAY);
      array.forEach(items()::add);
    } else if (value instanceof String text) {
      kinds.add(Kind.TEXT);
      forms.removeIf(form -> !form.fits(text));
    } else if (value instanceof Number) {
      kinds.add(
          value instanceof BigDecimal
              ? Kind.DECIMAL
              : value instanceof BigInteger ? Kind.BIG_INTEGER : Kind.LONG);
    } else {
      kinds.add(Kind.BOOLEAN);
    }
  }

  /** Returns these places seen as one, as the values of a map are. */
  static Observed merged(Iterable<Observed> places) {
    Observed all = new Observed();
    places.forEach(all::absorb);
    return all;
  }

  private void absorb(Observed other) {
    kinds.addAll(other.kinds);
    forms.retainAll(other.forms);
    other.fields.forEach((key, member) -> field(key).absorb(member));
    if (other.items != null) {
      items().absorb(other.items);
    }
    count += other.count;
    objects += other.objects;
    nullable |= other.nullable;
  }

  private Observed field(String key) {
    return fields.computeIfAbsent(key, unused -> new Observed());
  }

  /** Returns the one kind that holds every value, or null if there is none or no value. */
  @Nullable Kind kind() {
    boolean numeric = EnumSet.range(Kind.LONG, Kind.DECIMAL).containsAll(kinds);
    return kinds.size() == 1 || numeric ? kinds.stream().max(Kind::compareTo).orElse(null) : null;
  }

  /** Returns the narrowest form that all the text has. */
  TextForm form() {
    return forms.iterator().next();
  }

  Map<String, Observed> fields() {
    return fields;
  }

  Observed items() {
    if (items == null) {
      items = new Observed();
    }
    return items;
  }

  long objects() {
    return objects;
  }

  boolean isNullable() {
    return nullable;
  }

  boolean isAlwaysIn(Observed owner) {
    return count == owner.objects;
  }
}
