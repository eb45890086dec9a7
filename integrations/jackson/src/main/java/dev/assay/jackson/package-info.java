/**
 * Assay and Jackson 3: {@link dev.assay.jackson.JacksonInput} gives Assay the formats that Jackson
 * reads, and {@link dev.assay.jackson.AssayModule} makes a mapper read through Assay.
 *
 * @serial exclude
 */
@NullMarked
package dev.assay.jackson;

import org.jspecify.annotations.NullMarked;
