/** Joins and prints JSON Schemas. A parse loads nothing from here. */
package dev.assay.schema;
