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
 * Demands an ISBN (ISO 2108) with a correct check digit. Where its separators stand is not checked.
 * The issue is {@code invalid_isbn}.
 *
 * <pre>{@code
 * @Parseable
 * record Book(@Isbn(only13 = true) String isbn) {}
 * }</pre>
 */
@ConstraintSet
@Refine(value = Isbn.Rule.class, code = "invalid_isbn", message = "{dev.assay.formats.isbn}")
@Description("An international standard book number (ISBN).")
@Meta(key = "format", value = "isbn")
@Example("9780306406157")
@Documented
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Isbn {
  /** {@return whether the ten-digit form of books before 2007 is refused} */
  boolean only13() default false;

  /** {@return whether single hyphens or spaces may divide it} */
  boolean separators() default true;

  /** {@return the message template, or empty for the built-in one} */
  String message() default "";

  /**
   * The check.
   *
   * @param only13 whether the ten-digit form of books before 2007 is refused
   * @param separators whether single hyphens or spaces may divide it
   */
  record Rule(boolean only13, boolean separators) implements Predicate<String> {

    @Override
    public boolean test(String text) {
      String digits = separators ? Separators.remove(text) : text;
      if (digits.length() == 10) {
        return !only13 && CheckDigits.passesIsbn10(digits);
      }
      // The prefix 979-0 is that of printed music, whose numbers are ISMNs.
      boolean isBook =
          digits.startsWith("978") || (digits.startsWith("979") && !digits.startsWith("9790"));
      return digits.length() == 13 && isBook && CheckDigits.passesGs1(digits);
    }
  }
}
