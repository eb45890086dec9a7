/** The readers of each kind of input. */
package dev.assay.source;
