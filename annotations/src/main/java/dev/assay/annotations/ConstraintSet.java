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
 */
@Target(ANNOTATION_TYPE)
public @interface ConstraintSet {}
