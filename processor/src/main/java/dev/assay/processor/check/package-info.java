/** The rules that a whole declaration must keep. */
@NullMarked
package dev.assay.processor.check;

import org.jspecify.annotations.NullMarked;
