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
 * Demands a GS1 trade item number of 8, 12, 13 or 14 digits with a correct check digit. That covers
 * EAN and UPC-A barcodes. The issue is {@code invalid_gtin}.
 *
 * <pre>{@code
 * @Parseable
 * record Product(@Gtin String barcode) {}
 * }</pre>
 */
@ConstraintSet
@Refine(value = Gtin.Rule.class, code = "invalid_gtin", message = "{dev.assay.formats.gtin}")
@Description("A global trade item number (GTIN).")
@Meta(key = "format", value = "gtin")
@Example("4006381333931")
@Documented
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Gtin {
  /** {@return the message template, or empty for the built-in one} */
  String message() default "";

  /** The check. */
  record Rule() implements Predicate<String> {

    @Override
    public boolean test(String text) {
      int length = text.length();
      return (length == 8 || (length >= 12 && length <= 14)) && CheckDigits.passesGs1(text);
    }
  }
}
