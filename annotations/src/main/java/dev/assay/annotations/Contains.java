package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Target;

/**
 * Demands text that contains a fragment. The issue is {@code invalid_format}.
 *
 * <pre>{@code
 * @Parseable
 * record Template(@Contains("{name}") String greeting) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
@Repeatable(Contains.List.class)
public @interface Contains {
  /** {@return the fragment, matched literally} */
  String value();

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";

  /** Holds repeated {@link Contains} annotations. The compiler writes it. */
  @Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
  @interface List {
    /** {@return the repeated annotations} */
    Contains[] value();
  }
}
