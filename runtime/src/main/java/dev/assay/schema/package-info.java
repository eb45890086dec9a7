/** JSON Schema and Markdown, as views of a descriptor. A parse loads nothing from here. */
package dev.assay.schema;
