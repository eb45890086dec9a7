/** The parsers that are not generated, and the look-up of those that are. */
package dev.assay.parser;
