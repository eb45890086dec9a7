/** Assay's annotation processor: it reads declarations, checks them, and emits their parsers. */
@NullMarked
package dev.assay.processor;

import org.jspecify.annotations.NullMarked;
