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
 * Demands a version by Semantic Versioning 2.0.0, such as {@code 1.4.0-rc.1+build.7}, without a
 * leading {@code v}. The issue is {@code invalid_semver}.
 *
 * <pre>{@code
 * @Parseable
 * record Release(@SemVer String version) {}
 * }</pre>
 */
@ConstraintSet
@Refine(value = SemVer.Rule.class, code = "invalid_semver", message = "{dev.assay.formats.semver}")
@Description("A semantic version, such as 1.4.0.")
@Meta(key = "format", value = "semver")
@Example("1.4.0")
@Documented
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface SemVer {
  /** {@return the message template, or empty for the built-in one} */
  String message() default "";

  /** The check. */
  record Rule() implements Predicate<String> {

    @Override
    public boolean test(String text) {
      return SemanticVersions.isValid(text);
    }
  }
}
