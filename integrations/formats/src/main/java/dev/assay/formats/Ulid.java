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
 * Demands a ULID: 26 characters of Crockford's Base32 in either case, for a number of at most 128
 * bits. The issue is {@code invalid_ulid}.
 *
 * <pre>{@code
 * @Parseable
 * record Event(@Ulid String id) {}
 * }</pre>
 */
@ConstraintSet
@Refine(value = Ulid.Rule.class, code = "invalid_ulid", message = "{dev.assay.formats.ulid}")
@Description("A universally unique lexicographically sortable identifier (ULID).")
@Meta(key = "format", value = "ulid")
@Example("01ARZ3NDEKTSV4RRFFQ69G5FAV")
@Documented
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Ulid {
  /** {@return the message template, or empty for the built-in one} */
  String message() default "";

  /** The check. */
  record Rule() implements Predicate<String> {
    private static final Pattern SHAPE =
        Pattern.compile("[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}");

    @Override
    public boolean test(String text) {
      return SHAPE.matcher(text).matches();
    }
  }
}
