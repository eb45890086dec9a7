/**
 * Writes values. Generated encoders drive a {@link dev.assay.write.ValueWriter}, which makes JSON
 * or a tree; flat forms are made from the tree. Nothing that reads depends on this. Not API.
 */
package dev.assay.write;
