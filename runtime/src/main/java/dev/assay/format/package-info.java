/**
 * Scanners for text formats. Each takes linear time, looks nothing up, and answers bad input with
 * false or null.
 */
package dev.assay.format;
