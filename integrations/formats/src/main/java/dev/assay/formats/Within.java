package dev.assay.formats;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import dev.assay.annotations.ConstraintSet;
import dev.assay.annotations.Description;
import dev.assay.annotations.Meta;
import dev.assay.annotations.Refine;
import java.lang.annotation.Documented;
import java.lang.annotation.Target;

/**
 * Demands a date or a time that lies no further than this from the present, in either direction.
 * The issue is {@code too_small} or {@code too_big}. It goes by the clock of the {@code Options};
 * see {@link CalendarUnit} for how it counts.
 *
 * <pre>{@code
 * @Parseable
 * record Signature(@Within(amount = 5, unit = CalendarUnit.MINUTES) Instant signed) {}
 * }</pre>
 */
@ConstraintSet
@Refine(
    value = AtMostAgo.Rule.class,
    code = "too_small",
    message = "{dev.assay.formats.at_most_ago}")
@Refine(
    value = AtMostAhead.Rule.class,
    code = "too_big",
    message = "{dev.assay.formats.at_most_ahead}")
@Description("Within {amount} {unit} of the present.")
@Meta(key = "x-within", value = "{amount} {unit}")
@Documented
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Within {
  /** {@return how many units from the present the bound lies} */
  int amount();

  /** {@return the unit of the amount} */
  CalendarUnit unit();

  /** {@return the message template, or empty for the built-in one} */
  String message() default "";
}
