package dev.assay.formats;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import dev.assay.annotations.ConstraintSet;
import dev.assay.annotations.Context;
import dev.assay.annotations.Description;
import dev.assay.annotations.Meta;
import dev.assay.annotations.Refine;
import java.lang.annotation.Documented;
import java.lang.annotation.Target;
import java.time.Clock;
import java.time.temporal.Temporal;
import java.util.function.Predicate;

/**
 * Demands a date or a time that lies at least so far in the future. The issue is {@code too_small}.
 * It goes by the clock of the {@code Options}; see {@link CalendarUnit} for how it counts.
 *
 * <pre>{@code
 * @Parseable
 * record Pickup(@AtLeastAhead(amount = 2, unit = CalendarUnit.HOURS) Instant time) {}
 * }</pre>
 */
@ConstraintSet
@Refine(
    value = AtLeastAhead.Rule.class,
    code = "too_small",
    message = "{dev.assay.formats.at_least_ahead}")
@Meta(key = "x-at-least-ahead", value = "{amount} {unit}")
@Description("At least {amount} {unit} ahead.")
@Documented
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface AtLeastAhead {
  /** {@return how many units from the present the bound lies} */
  int amount();

  /** {@return the unit of the amount} */
  CalendarUnit unit();

  /** {@return the message template, or empty for the built-in one} */
  String message() default "";

  /**
   * The check.
   *
   * @param amount how many units from the present the bound lies
   * @param unit the unit of the amount
   * @param clock tells the present
   */
  record Rule(int amount, CalendarUnit unit, @Context Clock clock) implements Predicate<Temporal> {

    @Override
    public boolean test(Temporal time) {
      return RelativeTimes.compare(time, clock, amount, unit) >= 0;
    }
  }
}
