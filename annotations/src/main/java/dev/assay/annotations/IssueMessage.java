package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Words those issues of a component or a type that have no message of their own.
 *
 * <pre>{@code
 * @Parseable
 * record Signup(@IssueMessage("must be an adult's age") @Min(18) int age) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface IssueMessage {
  /** {@return the <a href="package-summary.html#messages">message template</a>} */
  String value();
}
