package dev.assay.formats;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import dev.assay.annotations.ConstraintSet;
import dev.assay.annotations.Description;
import dev.assay.annotations.Meta;
import dev.assay.annotations.Refine;
import java.lang.annotation.Documented;
import java.lang.annotation.Target;
import java.util.function.Predicate;

/**
 * Demands text that shows as what it is. It has no control characters, no bidirectional overrides,
 * embeddings or isolates, and no half of a surrogate pair, and it is not made of invisible
 * characters alone. Empty text passes, unless {@code @NotEmpty} is added. The issue is {@code
 * invalid_text}.
 *
 * <pre>{@code
 * @Parseable
 * record Review(@PlainText String title, @PlainText(multiline = true) String body) {}
 * }</pre>
 */
@ConstraintSet
@Refine(
    value = PlainText.Rule.class,
    code = "invalid_text",
    message = "{dev.assay.formats.plain_text}")
@Description("Text without control characters.")
@Meta(key = "x-plain-text-multiline", value = "{multiline}")
@Documented
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface PlainText {
  /** {@return whether line breaks and tabs are allowed} */
  boolean multiline() default false;

  /** {@return the message template, or empty for the built-in one} */
  String message() default "";

  /**
   * The check.
   *
   * @param multiline whether line breaks and tabs are allowed
   */
  record Rule(boolean multiline) implements Predicate<String> {

    @Override
    public boolean test(String text) {
      return text.codePoints()
              .noneMatch(c -> Characters.isLayout(c) ? !multiline : Characters.isControl(c))
          && (text.isEmpty() || text.codePoints().anyMatch(Characters::isVisible));
    }
  }
}
