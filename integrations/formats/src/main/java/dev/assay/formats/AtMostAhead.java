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
 * Demands a date or a time that lies no further than this in the future. Any in the past passes,
 * unless {@code @Future} is added. The issue is {@code too_big}. It goes by the clock of the {@code
 * Options}; see {@link CalendarUnit} for how it counts.
 *
 * <pre>{@code
 * @Parseable
 * record Stay(@Future @AtMostAhead(amount = 1, unit = CalendarUnit.YEARS) LocalDate start) {}
 * }</pre>
 */
@ConstraintSet
@Refine(
    value = AtMostAhead.Rule.class,
    code = "too_big",
    message = "{dev.assay.formats.at_most_ahead}")
@Meta(key = "x-at-most-ahead", value = "{amount} {unit}")
@Description("At most {amount} {unit} ahead.")
@Documented
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface AtMostAhead {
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
      return RelativeTimes.compare(time, clock, amount, unit) <= 0;
    }
  }
}
