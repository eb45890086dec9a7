/**
 * What declarations mean, as immutable values. Elements in it only say where errors stand. Not API.
 */
@NullMarked
package dev.assay.processor.model;

import org.jspecify.annotations.NullMarked;
