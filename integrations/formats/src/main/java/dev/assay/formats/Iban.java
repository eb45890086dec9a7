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
 * Demands an IBAN (ISO 13616) in capitals, with the length and structure of its country and correct
 * check digits. The issue is {@code invalid_iban}.
 *
 * <pre>{@code
 * @Parseable
 * record Account(@Iban(separators = true) String iban) {}
 * }</pre>
 */
@ConstraintSet
@Refine(value = Iban.Rule.class, code = "invalid_iban", message = "{dev.assay.formats.iban}")
@Description("An international bank account number (IBAN).")
@Meta(key = "format", value = "iban")
@Example("DE89370400440532013000")
@Documented
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Iban {
  /** {@return whether single spaces or hyphens may divide it, as on paper} */
  boolean separators() default false;

  /** {@return the message template, or empty for the built-in one} */
  String message() default "";

  /**
   * The check.
   *
   * @param separators whether single spaces or hyphens may divide it, as on paper
   */
  record Rule(boolean separators) implements Predicate<String> {

    @Override
    public boolean test(String text) {
      return Ibans.isValid(separators ? Separators.remove(text) : text);
    }
  }
}
