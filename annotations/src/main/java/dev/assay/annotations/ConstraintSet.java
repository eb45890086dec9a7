package dev.assay.annotations;

import static java.lang.annotation.ElementType.ANNOTATION_TYPE;

import java.lang.annotation.Target;

/**
 * Makes an annotation of your own stand for the annotations written on it.
 *
 * <pre>{@code
 * @ConstraintSet
 * @Trim @Size(min = 3) @Matches("[a-z]+")
 * @Target({ElementType.RECORD_COMPONENT, ElementType.TYPE_USE})
 * @interface Username {}
 *
 * @Parseable
 * record Signup(@Username String name) {}
 * }</pre>
 *
 * <p>The annotation may have attributes. Each goes, by name, to a component of the record that a
 * {@link Refine} or a {@link Transform} of the set names, and is a param of that rule's issues.
 * Messages, {@link Description} and {@link Meta} may name it as {@code {max}}. An attribute {@code
 * message} that is not empty replaces the messages of the set. In a set inside another, an
 * attribute that is not written takes the outer set's of the same name.
 */
@Target(ANNOTATION_TYPE)
public @interface ConstraintSet {}
