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
import java.util.regex.Pattern;

/**
 * Demands a BIC (ISO 9362) of 8 or 11 capitals and digits, whose country exists. The issue is
 * {@code invalid_bic}.
 *
 * <pre>{@code
 * @Parseable
 * record Bank(@Bic String bic) {}
 * }</pre>
 */
@ConstraintSet
@Refine(value = Bic.Rule.class, code = "invalid_bic", message = "{dev.assay.formats.bic}")
@Description("A business identifier code (BIC).")
@Meta(key = "format", value = "bic")
@Example("DEUTDEFF")
@Documented
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Bic {
  /** {@return the message template, or empty for the built-in one} */
  String message() default "";

  /** The check. */
  record Rule() implements Predicate<String> {
    private static final Pattern SHAPE =
        Pattern.compile("[A-Z0-9]{4}[A-Z]{2}[A-Z0-9]{2}(?:[A-Z0-9]{3})?");

    @Override
    public boolean test(String text) {
      if (!SHAPE.matcher(text).matches()) {
        return false;
      }
      // Kosovo has banks, but no code in ISO 3166.
      String country = text.substring(4, 6);
      return country.equals("XK") || new CountryCode.Rule().test(country);
    }
  }
}
