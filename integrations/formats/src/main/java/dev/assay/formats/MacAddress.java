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
 * Demands a 48-bit MAC address in either case, written as {@code 00:00:5E:00:53:01}, {@code
 * 00-00-5E-00-53-01} or {@code 0000.5e00.5301}. The issue is {@code invalid_mac_address}.
 *
 * <pre>{@code
 * @Parseable
 * record Device(@MacAddress String mac) {}
 * }</pre>
 */
@ConstraintSet
@Refine(
    value = MacAddress.Rule.class,
    code = "invalid_mac_address",
    message = "{dev.assay.formats.mac_address}")
@Description("A 48-bit MAC address.")
@Meta(key = "format", value = "mac-address")
@Example("00:00:5e:00:53:01")
@Documented
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface MacAddress {
  /** {@return the message template, or empty for the built-in one} */
  String message() default "";

  /** The check. */
  record Rule() implements Predicate<String> {
    private static final Pattern SHAPE =
        Pattern.compile(
            "\\p{XDigit}{2}([:-])(?:\\p{XDigit}{2}\\1){4}\\p{XDigit}{2}"
                + "|\\p{XDigit}{4}(?:\\.\\p{XDigit}{4}){2}");

    @Override
    public boolean test(String text) {
      return SHAPE.matcher(text).matches();
    }
  }
}
