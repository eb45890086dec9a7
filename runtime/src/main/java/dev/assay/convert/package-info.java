/** Turns what a source holds into a built-in type: every rule of coercion, once. */
package dev.assay.convert;
