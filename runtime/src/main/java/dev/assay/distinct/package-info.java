/** Finds repeated values, and holds sets and maps, without relying on good hash codes. */
package dev.assay.distinct;
