package dev.assay.formats;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import dev.assay.annotations.ConstraintSet;
import dev.assay.annotations.Description;
import dev.assay.annotations.Example;
import dev.assay.annotations.Meta;
import dev.assay.annotations.Refine;
import java.lang.annotation.Documented;
import java.lang.annotation.Target;
import java.util.function.Predicate;

/**
 * Demands a payment card number (ISO/IEC 7812) of 12 to 19 digits with a correct Luhn digit, of any
 * issuer. The issue is {@code invalid_card_number}. Add {@code @Secret} to keep the number out of
 * all issues.
 *
 * <pre>{@code
 * @Parseable
 * record Card(@CardNumber @Secret String number) {}
 * }</pre>
 */
@ConstraintSet
@Refine(
    value = CardNumber.Rule.class,
    code = "invalid_card_number",
    message = "{dev.assay.formats.card_number}")
@Description("A payment card number.")
@Meta(key = "format", value = "card-number")
@Example("4111111111111111")
@Documented
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface CardNumber {
  /** {@return whether single spaces or hyphens may divide it, as on the card} */
  boolean separators() default false;

  /** {@return the message template, or empty for the built-in one} */
  String message() default "";

  /**
   * The check.
   *
   * @param separators whether single spaces or hyphens may divide it, as on the card
   */
  record Rule(boolean separators) implements Predicate<String> {

    @Override
    public boolean test(String text) {
      String digits = separators ? Separators.remove(text) : text;
      return digits.length() >= 12 && digits.length() <= 19 && CheckDigits.passesLuhn(digits);
    }
  }
}
