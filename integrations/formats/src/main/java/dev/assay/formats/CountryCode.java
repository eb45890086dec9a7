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
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Demands an officially assigned two-letter country code of ISO 3166-1 in capitals, by the running
 * JDK's list. The issue is {@code invalid_country_code}.
 *
 * <pre>{@code
 * @Parseable
 * record Address(@CountryCode String country) {}
 * }</pre>
 */
@ConstraintSet
@Refine(
    value = CountryCode.Rule.class,
    code = "invalid_country_code",
    message = "{dev.assay.formats.country_code}")
@Description("A two-letter country code of ISO 3166-1.")
@Meta(key = "format", value = "country-code")
@Example("DE")
@Documented
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface CountryCode {

  /** {@return the message template, or empty for the built-in one} */
  String message() default "";

  /** The check. */
  record Rule() implements Predicate<String> {
    private static final Set<String> CODES =
        Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2);

    @Override
    public boolean test(String text) {
      return CODES.contains(text);
    }
  }
}
