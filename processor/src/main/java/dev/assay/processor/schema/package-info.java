/** Describes a model in JSON Schema. Not API. */
@NullMarked
package dev.assay.processor.schema;

import org.jspecify.annotations.NullMarked;
