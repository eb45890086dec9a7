package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Reads a value as a parseable type {@code W} and converts it to the declared type {@code T}, which
 * may be any type. The constraints of {@code W} apply before the conversion, and those written
 * beside this annotation after it.
 *
 * <pre>{@code
 * record FromCents() implements Transformer<Long, BigDecimal> {
 *   public Result<BigDecimal> apply(Long cents) {
 *     return Result.ok(BigDecimal.valueOf(cents, 2));
 *   }
 * }
 *
 * @Parseable
 * record Payment(@Transform(FromCents.class) @Max(500) BigDecimal amount) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Transform {
  /**
   * {@return a {@code Transformer<W, T>} with a no-argument constructor} It may also be a record
   * whose components are attributes of a {@link ConstraintSet}, or marked {@link Context}.
   */
  Class<?> value();
}
