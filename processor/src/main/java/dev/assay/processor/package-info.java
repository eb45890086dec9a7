/**
 * Assay's annotation processor: it reads declarations, checks them, and emits their parsers.
 *
 * <p>Nothing here or in the packages below is API, and any release may change it. Put the jar on
 * the compiler's processor path, where its two processors are found as services.
 */
@NullMarked
package dev.assay.processor;

import org.jspecify.annotations.NullMarked;
