/** Describes a model in JSON Schema. */
@NullMarked
package dev.assay.processor.schema;

import org.jspecify.annotations.NullMarked;
