/**
 * The built-in constraints. Each checks a value, and describes itself to a {@code
 * ConstraintVisitor}. The most used are records, because the JIT compiler folds the fields of a
 * constant record.
 */
package dev.assay.rule;
