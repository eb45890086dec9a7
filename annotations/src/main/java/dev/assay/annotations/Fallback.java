package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.TYPE;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the constant of an enum, or the member of a tagged union, that stands for every name which
 * is not known yet. Null, and a value of another kind than the names, are still issues.
 *
 * <pre>{@code
 * enum Status { PAID, PAST_DUE, @Fallback OTHER }
 *
 * @Parseable(discriminator = "type")
 * sealed interface Event {
 *   record Paid(int cents) implements Event {}
 *   @Fallback record Other(String type, @Rest Map<String, Object> content) implements Event {}
 * }
 * }</pre>
 *
 * <p>The member reads the whole object, tag included. With a {@code String} under the
 * discriminator's key and a {@link Rest} map, it loses nothing and is written back as it came. A
 * known tag with bad content never falls back. A member that keeps no tag is written with its
 * {@link Name}, if it has one.
 */
@Target({FIELD, TYPE})
@Retention(RetentionPolicy.RUNTIME)
public @interface Fallback {}
