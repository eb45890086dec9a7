package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;

import java.lang.annotation.Target;

/**
 * Hands a rule something that the input does not hold, such as the tenant or a price list. It goes
 * on a parameter of a {@link Check}, or on a component of a record that {@link Refine} or {@link
 * Transform} names.
 *
 * <pre>{@code
 * record Plan(int maxSeats) {}
 *
 * @Parseable
 * record Team(int seats) {
 *   @Check(at = "seats", message = "must be within the plan")
 *   static boolean withinPlan(int seats, @Context Plan plan) {
 *     return seats <= plan.maxSeats();
 *   }
 * }
 * }</pre>
 *
 * <p>The value is the one given to {@code Options.withContext} for exactly this class, which may
 * not be generic. A {@code java.time.Clock} is always there. If a rule runs and its value is
 * missing, the parse throws {@code IllegalStateException}.
 */
@Target({PARAMETER, RECORD_COMPONENT, FIELD, METHOD})
public @interface Context {}
