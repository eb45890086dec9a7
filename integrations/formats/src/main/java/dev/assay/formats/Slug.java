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
 * Demands words of small ASCII letters and digits that are joined by single hyphens, such as {@code
 * my-first-post}. The issue is {@code invalid_slug}.
 *
 * <pre>{@code
 * @Parseable
 * record Post(@Slug String slug) {}
 * }</pre>
 */
@ConstraintSet
@Refine(value = Slug.Rule.class, code = "invalid_slug", message = "{dev.assay.formats.slug}")
@Description("Words of small letters and digits, joined by hyphens.")
@Meta(key = "format", value = "slug")
@Example("my-first-post")
@Documented
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Slug {
  /** {@return the message template, or empty for the built-in one} */
  String message() default "";

  /** The check. */
  record Rule() implements Predicate<String> {
    // A repeated group would take stack for each word.
    private static final Pattern CHARACTERS = Pattern.compile("[a-z0-9-]++");

    @Override
    public boolean test(String text) {
      return CHARACTERS.matcher(text).matches()
          && !text.startsWith("-")
          && !text.endsWith("-")
          && !text.contains("--");
    }
  }
}
