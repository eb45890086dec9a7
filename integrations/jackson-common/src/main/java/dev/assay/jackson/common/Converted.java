package dev.assay.jackson.common;

import org.jspecify.annotations.Nullable;

/**
 * A component's value as the application's mapper or binder has made it. In a tree, it tells a
 * {@link MappedComponent} not to convert the value a second time.
 *
 * @param value the value
 */
public record Converted(@Nullable Object value) {}
