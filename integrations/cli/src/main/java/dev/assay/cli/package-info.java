/** The {@code assay} command. Nothing here is an API. */
@NullMarked
package dev.assay.cli;

import org.jspecify.annotations.NullMarked;
