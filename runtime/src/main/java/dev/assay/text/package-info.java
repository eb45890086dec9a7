/** Reads text under flat keys: forms, environment variables and properties. */
package dev.assay.text;
