package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Accepts further names for a component, an enum constant or a union member.
 *
 * <pre>{@code
 * @Parseable
 * record User(@Alias({"e-mail", "mail"}) String email) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, FIELD, TYPE})
@Retention(RetentionPolicy.RUNTIME)
public @interface Alias {
  /** {@return the further names} */
  String[] value();
}
