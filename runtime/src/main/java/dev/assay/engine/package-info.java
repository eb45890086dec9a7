/** The state of a parse, the keys of records, and the contract that each source's reader meets. */
package dev.assay.engine;
