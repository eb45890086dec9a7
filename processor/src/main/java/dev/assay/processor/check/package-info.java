/** The rules that a whole declaration must keep. Not API. */
@NullMarked
package dev.assay.processor.check;

import org.jspecify.annotations.NullMarked;
