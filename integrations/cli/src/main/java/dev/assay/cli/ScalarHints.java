package dev.assay.cli;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the values of a number or a text suggest beyond its type. */
final class ScalarHints {
  private static final int MIN_REPEATS = 3;
  private static final int MIN_VALUES = 8;

  /** From September 2001 to 2052, in seconds. */
  private static final double EARLIEST = 1e9;

  private static final double LATEST = 2.6e9;
  private static final List<String> UNITS = List.of("SECONDS", "MILLIS", "MICROS", "NANOS");
  private static final Set<String> NOT_TIMES =
      Set.of("id", "phone", "number", "no", "size", "bytes", "amount", "count");
  private static final Set<String> NOT_ENUMS =
      Set.of("id", "name", "title", "city", "user", "author", "login", "username", "sku");

  private ScalarHints() {}

  /** Returns whether a few labels repeat so often that they are probably all there are. */
  static boolean isEnum(Draft scalar) {
    Observed values = scalar.values;
    return values.kind() == Observed.Kind.TEXT
        && values.form() == TextForm.ANY
        && values.texts.size() > 1
        && values.texts.size() <= Observed.MAX_CONSTANTS
        && values.textCount >= Math.max(MIN_VALUES, MIN_REPEATS * values.texts.size())
        && !values.texts.contains("")
        && Words.areDistinct(values.texts)
        && scalar.keys.stream().noneMatch(Words::namesSecret)
        && !keyEndsIn(scalar, NOT_ENUMS);
  }

  /** Returns the name of the unit in which all the numbers are recent times, or null. */
  static @Nullable String epochUnit(Draft scalar) {
    double perSecond = 1;
    for (String unit : UNITS) {
      boolean recent =
          scalar.values.min >= EARLIEST * perSecond && scalar.values.max <= LATEST * perSecond;
      if (recent && scalar.values.min <= scalar.values.max && !keyEndsIn(scalar, NOT_TIMES)) {
        return unit;
      }
      perSecond *= 1000;
    }
    return null;
  }

  private static boolean keyEndsIn(Draft scalar, Set<String> words) {
    List<String> key = Words.of(scalar.keys.get(0));
    return !key.isEmpty() && words.contains(key.get(key.size() - 1));
  }
}
