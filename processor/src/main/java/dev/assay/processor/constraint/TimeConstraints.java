package dev.assay.processor.constraint;

import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Future;
import dev.assay.annotations.Past;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.constraint.ConstraintCollector.Property;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Notation;
import dev.assay.spi.Encoders;
import dev.assay.spi.Rules;
import dev.assay.spi.Scalars;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How a date or a time is written, and on which side of the present it lies. */
final class TimeConstraints {
  static final List<ConstraintDefinition> ALL =
      List.of(
          ConstraintDefinition.of(
              DatePattern.class, TimeConstraints::pattern, ValueKind.DATE_OR_TIME),
          ConstraintDefinition.of(Past.class, use -> past(use, false), ValueKind.DATE_OR_TIME),
          ConstraintDefinition.of(Future.class, use -> future(use, false), ValueKind.DATE_OR_TIME));

  private TimeConstraints() {}

  private static void pattern(ConstraintUse use) {
    String pattern = use.annotation().text("value");
    String fault = DatePatternFaults.find(pattern, use.target().type());
    if (fault != null) {
      use.error(Problem.BAD_DATE_PATTERN, pattern, fault);
      return;
    }
    String locale = use.annotation().text("locale");
    int baseYear = use.number("baseYear");
    boolean hasShortYear = dev.assay.scalar.DatePattern.twoDigitYear(pattern, 0) >= 0;
    use.require(
        hasDateNames(locale),
        "locale",
        locale,
        "a language tag that Java knows, as in de or pt-BR");
    if (baseYear != 0) {
      use.require(hasShortYear, "baseYear", baseYear, "left out where the pattern has no yy");
      use.requireBetween("baseYear", 1, 9900);
    } else if (hasShortYear) {
      use.warn(Problem.TWO_DIGIT_YEAR);
    }
    Class<? extends TemporalAccessor> type = use.target().type().asSubclass(TemporalAccessor.class);
    boolean plain = locale.equals("en") && baseYear == 0;
    use.notation(
        new Notation(
            plain
                ? Call.of(Scalars::patterned, type, pattern)
                : Call.of(Scalars::patterned, type, pattern, locale, baseYear),
            plain
                ? Call.of(Encoders::patterned, type, pattern)
                : Call.of(Encoders::patterned, type, pattern, locale, baseYear),
            false,
            DatePatternFaults.isPrintable(pattern, type) ? null : pattern));
  }

  /** Java would silently take the root locale's names for a language that it does not know. */
  private static boolean hasDateNames(String tag) {
    if (tag.equals("en")) {
      return true;
    }
    String language = Locale.forLanguageTag(tag).getLanguage();
    return !language.isEmpty()
        && Stream.of(Locale.getAvailableLocales())
            .anyMatch(known -> known.getLanguage().equals(language));
  }

  static void past(ConstraintUse use, boolean orPresent) {
    use.rule(Call.of(Rules::past, orPresent), Checks.Needs.CLOCK);
    demandSide(use, Property.MAY_BE_PAST, Property.MAY_BE_FUTURE, orPresent);
  }

  static void future(ConstraintUse use, boolean orPresent) {
    use.rule(Call.of(Rules::future, orPresent), Checks.Needs.CLOCK);
    demandSide(use, Property.MAY_BE_FUTURE, Property.MAY_BE_PAST, orPresent);
  }

  /** Opposite sides contradict each other, unless both allow the present. */
  private static void demandSide(
      ConstraintUse use, Property own, Property other, boolean orPresent) {
    use.demands(own, true);
    if (!orPresent) {
      use.demands(other, false);
    }
  }
}
