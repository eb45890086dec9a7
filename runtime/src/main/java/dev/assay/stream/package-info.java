/** Reads a stream of JSON values, one at a time. */
package dev.assay.stream;
