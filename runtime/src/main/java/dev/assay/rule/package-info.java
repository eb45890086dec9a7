/**
 * The built-in constraints. They are records because the JIT folds the fields of a constant one.
 */
package dev.assay.rule;
