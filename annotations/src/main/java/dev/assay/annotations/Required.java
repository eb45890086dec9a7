package dev.assay.annotations;

import static java.lang.annotation.ElementType.ANNOTATION_TYPE;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;

import java.lang.annotation.Target;

/**
 * Demands the key of an optional or nullable component. Its value may still be null.
 *
 * <pre>{@code
 * @Parseable
 * record Task(String title, @Required Optional<LocalDate> due) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, ANNOTATION_TYPE})
public @interface Required {}
