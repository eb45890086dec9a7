package dev.assay.jackson.common;

import org.jspecify.annotations.Nullable;

/**
 * An exception of one of Jackson's parsers.
 *
 * @param message Jackson's words, which may quote the input
 * @param location where the fault is, if that is known
 * @param overLimit whether the input is well-formed, but past one of Jackson's limits
 * @param cause what the parser ran into, such as a failing stream
 */
record ParserError(
    @Nullable String message,
    @Nullable String location,
    boolean overLimit,
    @Nullable Throwable cause) {}
