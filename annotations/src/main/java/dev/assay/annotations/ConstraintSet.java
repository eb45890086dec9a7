package dev.assay.annotations;

import static java.lang.annotation.ElementType.ANNOTATION_TYPE;

import java.lang.annotation.Target;

/**
 * Makes an annotation of your own stand for the annotations written on it.
 *
 * <pre>
 * &#64;ConstraintSet
 * &#64;Trim &#64;Size(min = 3) &#64;Matches("[a-z]+")
 * &#64;Target({RECORD_COMPONENT, TYPE_USE})
 * &#64;interface Username {}
 * </pre>
 *
 * <p>The annotation may have attributes. Each goes, by name, to a component of the record that a
 * {@link Refine} or a {@link Transform} of the set names, and is a param of that rule's issues.
 * Messages, {@link Description} and {@link Meta} may name it as {@code {max}}. An attribute {@code
 * message} that is not empty replaces the messages of the set. In a set inside another, an
 * attribute that is not written takes the outer set's of the same name.
 */
@Target(ANNOTATION_TYPE)
public @interface ConstraintSet {}
