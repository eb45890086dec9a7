package dev.assay.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * A component's {@code @Default}.
 *
 * @param text the value as written, or null if it is computed
 * @param supplier what computes it, or null
 * @param suppliesContent whether the supplier gives the content of the component's optional
 * @param onNull whether the default also replaces an explicit null
 * @param implied whether it stands for Jackson's empty value, which the user has not chosen and so
 *     may be refused like any input
 */
public record DefaultValue(
    @Nullable String text,
    @Nullable UserClass supplier,
    boolean suppliesContent,
    boolean onNull,
    boolean implied) {}
