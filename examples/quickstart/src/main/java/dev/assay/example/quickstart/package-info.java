/** Parses an order from a JSON file. */
@NullMarked
package dev.assay.example.quickstart;

import org.jspecify.annotations.NullMarked;
