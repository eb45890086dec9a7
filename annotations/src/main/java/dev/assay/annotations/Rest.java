package dev.assay.annotations;

import static java.lang.annotation.ElementType.RECORD_COMPONENT;

import java.lang.annotation.Target;

/**
 * Collects the keys that name no other component in a {@code Map<String, V>}. Each value is parsed
 * as a {@code V}.
 *
 * <pre>{@code
 * @Parseable
 * record Event(String type, @Rest Map<String, Object> others) {}
 * }</pre>
 */
@Target(RECORD_COMPONENT)
public @interface Rest {}
